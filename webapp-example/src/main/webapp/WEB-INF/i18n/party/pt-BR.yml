# Only what differs from pt.yml.
guests:
  coming:
    0: Ninguém respondeu ainda.
    one: Uma pessoa vai.
    other: ${val} pessoas vão.
  latest: "Acabaram de confirmar: ${names}"
reply:
  name: Seu nome
  send: Estou dentro
  clearQuestion: Limpar o que você digitou?
evening:
  share: compartilhar
  bus: O ônibus para
