site:
  name: 灯籠の夕べ
  when: ${start, date, full} ${start, time, short}
  language: 言語
  source: このページの JSP と辞書を見る
  credit: jsp-i18n のサンプルです。翻訳はモデルが書いたものです。
guests:
  title: 参加者
  thanks: ありがとうございます。${place}番目のお返事です。
  coming:
    0: まだお返事はありません。
    other: ${val}人が参加します。
  left:
    0: 満席です。
    other: 残り${val}席です。
  latest: 最近のお申し込み：${names}
  brings:
    savoury: おかずを持参
    sweet: お菓子を持参
    drinks: 飲み物を持参
  seats: ${val}席
  join: お名前がありませんか？「${@site.name}」の<link>席を予約</link>しましょう。
reply:
  title: 席を予約
  name: お名前
  nameHint: 席札に書くお名前
  who: 何人で参加しますか？
  company:
    0: 自分だけ
    other: 自分とほか${val}人
  bring: 何を持ってきますか？
  dishes: {savoury: おかず, sweet: お菓子, drinks: 飲み物}
  send: 参加する
  clear: クリア
  clearQuestion: 入力した内容を消しますか？
  error:
    name: お名前を60文字以内で入力してください。
    choice: 一覧から選んでください。
    full: 申し訳ありません。席が足りません。
evening:
  title: 当日のご案内
  about: |
    リスボンの庭に長いテーブルをひとつ。**おひとりにひとつずつ灯籠**をご用意します。

    - 開門は${start, time, short}です。
    - 参加費は1席${price, currency, EUR}、当日払いです。
    - みんなで分けられるものを*ひと品*お持ちください。

    バスは門の前に止まります。お越しの前に[席を予約](reply)してください。
  visitors: 遠方からお越しの方へ。時刻はリスボンの現地時間です。
