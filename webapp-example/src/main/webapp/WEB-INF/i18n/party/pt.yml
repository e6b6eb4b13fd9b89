site:
  name: Noite das Lanternas
  when: ${start, date, full} · ${start, time, short}
  language: Idioma
  source: Ver o JSP e o dicionário desta página
  credit: Um exemplo do jsp-i18n. As traduções foram escritas por um modelo.
guests:
  title: Quem vem
  thanks: Obrigado! A sua é a ${place}.ª resposta.
  coming:
    0: Ainda ninguém respondeu.
    one: Vem uma pessoa.
    other: Vêm ${val} pessoas.
  left:
    0: A mesa está completa.
    one: Resta um lugar.
    other: Restam ${val} lugares.
  latest: "Últimas inscrições: ${names}"
  brings:
    savoury: traz um salgado
    sweet: traz um doce
    drinks: traz bebidas
  seats: [1 lugar, "${val} lugares"]
  join: Não está na lista? <link>Reserve o seu lugar</link> na ${@site.name}.
reply:
  title: Reservar lugar
  name: O seu nome
  nameHint: Como deve aparecer no seu cartão
  who: Quem vem?
  company:
    0: Só eu
    one: Eu e mais uma pessoa
    other: Eu e mais ${val} pessoas
  bring: O que vai trazer?
  dishes: {savoury: Um salgado, sweet: Um doce, drinks: Bebidas}
  send: Contem comigo
  clear: Limpar
  clearQuestion: Limpar o que escreveu?
  error:
    name: Indique um nome com até 60 caracteres.
    choice: Escolha uma opção de cada lista.
    full: Lamentamos, já não há tantos lugares.
evening:
  title: A noite
  about: |
    Uma mesa comprida num jardim de Lisboa, com **uma lanterna para cada convidado**.

    - O portão abre às ${start, time, short}.
    - Cada lugar custa ${price, currency, EUR}, a pagar à entrada.
    - Cada um traz *uma coisa* para ${@share}.

    ${@bus} no portão. [Reserve o seu lugar](reply) antes de vir.
  share: partilhar
  bus: O autocarro para
  visitors: Vem de longe? As horas são as de Lisboa.
