cart: Chariot
files: {other: "${val} fichiers"}
hi: Salut ${qui}
only: Seul ${
steps: [Un, Deux, Trois]
