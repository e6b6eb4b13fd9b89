site:
  name: ليلة الفوانيس
  when: ${start, date, full} · ${start, time, short}
  language: اللغة
  source: اعرض ملف JSP والقاموس وراء هذه الصفحة
  credit: مثال على jsp-i18n. ترجماته كتبها نموذج لغوي.
guests:
  title: الحاضرون
  thanks: شكرًا لك! ردّك هو الرد رقم ${place}.
  coming:
    zero: لم يردّ أحد بعد.
    one: سيحضر شخص واحد.
    two: سيحضر شخصان.
    few: سيحضر ${val} أشخاص.
    many: سيحضر ${val} شخصًا.
    other: سيحضر ${val} شخص.
  left:
    zero: اكتملت المقاعد.
    one: بقي مقعد واحد.
    two: بقي مقعدان.
    few: بقيت ${val} مقاعد.
    many: بقي ${val} مقعدًا.
    other: بقي ${val} مقعد.
  latest: "آخر المنضمّين: ${names}"
  brings:
    savoury: مع طبق مالح
    sweet: مع حلوى
    drinks: مع مشروبات
  seats:
    zero: لا مقاعد
    one: مقعد واحد
    two: مقعدان
    few: ${val} مقاعد
    many: ${val} مقعدًا
    other: ${val} مقعد
  join: اسمك ليس في القائمة؟ <link>احجز مقعدك</link> في ${@site.name}.
reply:
  title: احجز مقعدًا
  name: اسمك
  nameHint: كما تريده على بطاقة مقعدك
  who: من سيحضر؟
  company:
    zero: أنا فقط
    one: أنا وشخص آخر
    two: أنا وشخصان آخران
    few: أنا و${val} أشخاص آخرين
    many: أنا و${val} شخصًا آخر
    other: أنا و${val} شخص آخر
  bring: ماذا ستحضر معك؟
  dishes: {savoury: طبق مالح, sweet: حلوى, drinks: مشروبات}
  send: سأحضر
  clear: مسح
  clearQuestion: هل تريد مسح ما كتبته؟
  error:
    name: يُرجى كتابة اسم لا يتجاوز 60 حرفًا.
    choice: يُرجى الاختيار من القوائم.
    full: عذرًا، لم يبقَ هذا العدد من المقاعد.
evening:
  title: عن الأمسية
  about: |
    مائدة طويلة في حديقة بلشبونة، و**فانوس لكل ضيف**.

    - تُفتح البوابة عند الساعة ${start, time, short}.
    - سعر المقعد ${price, currency, EUR} ويُدفع عند الوصول.
    - يُحضر كل ضيف *شيئًا واحدًا* يشاركه مع الجميع.

    تتوقف الحافلة عند البوابة. [احجز مقعدك](reply) قبل أن تأتي.
  visitors: هل تأتي من بعيد؟ المواعيد بتوقيت لشبونة.
