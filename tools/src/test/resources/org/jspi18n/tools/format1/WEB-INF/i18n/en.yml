cart: Basket
files: {one: One file, other: "${val} files"}
hi: Hi ${who}
loop: ${@loop} ${@none}
spare: Spare
spare: Left over
steps: [First, Second, Third]
