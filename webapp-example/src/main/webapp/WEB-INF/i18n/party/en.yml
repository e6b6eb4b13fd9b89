site:
  name: Lantern Night
  when: ${start, date, full} · ${start, time, short}
  language: Language
  source: Show the JSP and the dictionary behind this page
  credit: An example of jsp-i18n. Its translations are model-written.
guests:
  title: Who's coming
  thanks: "Thank you! Yours is the {place, selectordinal, one {#st} two {#nd} few {#rd} other {#th}} reply."
  coming:
    0: Nobody has replied yet.
    one: One person is coming.
    other: ${val} people are coming.
  left:
    0: The table is full.
    one: One seat is left.
    other: ${val} seats are left.
  latest: "Just added: ${names}"
  brings:
    savoury: brings something savoury
    sweet: brings something sweet
    drinks: brings drinks
  seats: [1 seat, "${val} seats"]
  join: Not on the list? <link>Save your seat</link> at ${@site.name}.
reply:
  title: Save a seat
  name: Your name
  nameHint: As it should stand on your place card
  who: Who is coming?
  company:
    0: Just me
    one: Me and one more
    other: Me and ${val} more
  bring: What will you bring?
  dishes: {savoury: Something savoury, sweet: Something sweet, drinks: Drinks}
  send: Count me in
  clear: Clear
  clearQuestion: Clear what you've typed?
  error:
    name: Please give a name of up to 60 characters.
    choice: Please choose from the lists.
    full: Sorry, there aren't that many seats left.
evening:
  title: The evening
  about: |
    One long table in a Lisbon garden, with **a lantern for every guest**.

    - The gate opens at ${start, time, short}.
    - A seat costs ${price, currency, EUR}, paid on the night.
    - Everyone brings *one thing* to share.

    The bus stops at the gate. [Save your seat](reply) before you come.
  visitors: Coming from far away? Times are Lisbon's.
