tagline: {uk: "Будівельні норми, у яких кожне число веде до свого пункту", en: "Design norms in which every number leads to its clause"}
lead:
  uk: Оберіть розрахунок, знайдіть пункт за номером чи словами або перевірте збережений розрахунок.
  en: Pick a calculation, find a clause by its number or its words, or verify a saved derivation.
skip: {uk: До змісту, en: Skip to the content}
norms: {uk: Норми, en: Norms}
search: {uk: Пошук, en: Search}
search_hint: {uk: "Пункт або слова: 8.2, сніг", en: "A clause or words: 8.2, snow"}
as_of: {uk: Станом на, en: As of}
apply: {uk: Застосувати дату, en: Apply the date}
examples: {uk: Почніть із прикладу, en: Start from an example}
broken: {uk: "Деякі правила мають помилки, тож їх тут може не бути. Виконайте normtrace lint.", en: "Some rules are broken and may be missing here. Run normtrace lint."}
calculations: {uk: Розрахунки, en: Calculations}
parts: {uk: Частини інших розрахунків, en: Parts of other calculations}
browse: {uk: Пункти й таблиці, en: Clauses and tables}
since: {uk: чинна з, en: in force from}
not_yet: {uk: не чинна до, en: not in force before}
before: {uk: показати до зміни, en: show as it was before}
not_encoded: {uk: не закодовано, en: not encoded}
nothing_encoded: {uk: На цю дату жодне правило не посилається на цей пункт., en: No rule cites this on this date.}
found: {uk: Знайдено, en: Found}
shown: {uk: показано перші, en: showing the first}
refused: {uk: Відмова, en: Refused}
home: {uk: На головну, en: Back to the start}
close: {uk: Закрити, en: Close}
own_page: {uk: Відкрити окремою сторінкою, en: Open as a page of its own}
calculate: {uk: Розрахувати, en: Calculate}
all_rules: {uk: Усі правила, en: All its rules}
when: {uk: якщо, en: if}
otherwise: {uk: інакше, en: otherwise}
applies: {uk: "Застосовується, якщо", en: Applies if}
asked: {uk: Потрібно задати, en: To be given}
warning: {uk: Попередження, en: Warning}
allowed: {uk: Допустимо, en: Allowed}
default: {uk: типово, en: default}
fields: {uk: Для кожного елемента, en: For each item}
uses: {uk: Використовує, en: Uses}
between: {uk: у межах, en: between}
passes: {uk: за умов, en: subject to}
clamped:
  below: {uk: нижче за таблицю діє крайнє значення, en: "below the table, the end value holds"}
  above: {uk: вище за таблицю діє крайнє значення, en: "above the table, the end value holds"}
interpolated: {uk: лінійна інтерполяція, en: linear interpolation}
standing:
  in-force: {uk: чинна, en: in force}
  superseded: {uk: замінена, en: superseded}
  method: {uk: "методика, не норма", en: "a method, not a norm"}
evidence:
  printed: {uk: за текстом, en: printed}
  restored: {uk: відновлено, en: restored}
  secondary: {uk: з іншого джерела, en: secondary}
  unverified: {uk: не перевірено, en: unverified}
item:
  clause: {uk: Пункт, en: Clause}
  formula: {uk: Формула, en: Formula}
  table: {uk: Таблиця, en: Table}
  scheme: {uk: Схема, en: Scheme}
  figure: {uk: Рисунок, en: Figure}
listed:
  clause: {uk: Пункти, en: Clauses}
  formula: {uk: Формули, en: Formulas}
  table: {uk: Таблиці, en: Tables}
  scheme: {uk: Схеми, en: Schemes}
  figure: {uk: Рисунки, en: Figures}
kind:
  module: {uk: розрахунок, en: calculation}
  table: {uk: таблиця, en: table}
  input: {uk: вихідна величина, en: input}
  expr: {uk: формула, en: formula}
  cases: {uk: випадки, en: cases}
  check: {uk: перевірка, en: check}
  require: {uk: межа застосування, en: scope}
  provision: {uk: положення, en: provision}
  list: {uk: список, en: list}
  search: {uk: пошук, en: search}
  use: {uk: виклик, en: use}
method:
  root: {uk: Корінь виразу, en: The root of}
  minimum: {uk: Мінімум, en: The minimum of}
  maximum: {uk: Максимум, en: The maximum of}
  first: {uk: Перше придатне з, en: The first that passes of}
form:
  optional: {uk: Додаткові дані, en: Optional inputs}
  units: {uk: "Іншу одиницю дописуйте до числа: 150 см.", en: "For another unit, type it after the number: 150 cm."}
  example: {uk: Приклад, en: Example}
  reset: {uk: Очистити, en: Clear}
  add: {uk: Додати рядок, en: Add a row}
  remove: {uk: Вилучити рядок, en: Remove the row}
  about: {uk: Пояснення, en: More}
  others: {uk: Задати замість обчислення, en: Give instead of computing}
  others_hint: {uk: Будь-яку величину можна задати за її назвою. У звіті її буде позначено., en: Any quantity may be given by its name. The report marks it so.}
  name: {uk: Назва, en: Name}
  value: {uk: Значення, en: Value}
  want: {uk: Потрібні результати, en: Results wanted}
  want_hint: {uk: "Назви через кому. Якщо порожньо, то всі.", en: "Names, with commas between. All, if empty."}
  gives: {uk: Що дає цей розрахунок, en: What this calculation gives}
  download: {uk: Звіт, en: Report}
  derivation: {uk: Розрахунок, en: Derivation}
  stale: {uk: Вихідні дані змінено. Цей результат стосується попередніх; розрахуйте знову., en: The inputs have changed. This result is for the earlier ones; calculate again.}
graph:
  title: {uk: Граф залежностей, en: Dependency graph}
  focus: {uk: Крок, en: Step}
  depth: {uk: Глибина, en: Depth}
  all: {uk: уся, en: all}
  zoom: {uk: Масштаб, en: Zoom}
  hint: {uk: "Ліворуч — з чого крок обчислено, праворуч — куди він іде. Оберіть крок, щоб перейти до нього; стрілки теж працюють.", en: "On the left is what a step is made of, on the right what uses it. Pick a step to move there; the arrow keys work too."}
  tones:
    given: {uk: задано, en: given}
    default: {uk: типово, en: default}
    formula: {uk: формула, en: formula}
    table: {uk: таблиця, en: table}
    search: {uk: пошук, en: search}
    check: {uk: перевірка, en: check}
    failed: {uk: не виконується, en: fails}
verify:
  title: {uk: Перевірка, en: Verify}
  heading: {uk: Перевірити збережений розрахунок, en: Verify a saved derivation}
  lead:
    uk: Кожен крок буде перераховано з вихідних даних у точній арифметиці. Змінений файл буде відрізнено від змінених правил.
    en: Every step is recomputed from the inputs in exact arithmetic. An altered file is told apart from rules that have changed.
  drop: {uk: Перетягніть сюди файл .json або оберіть його, en: "Drop a .json file here, or choose one"}
script:
  working: {uk: Обчислюю…, en: Working…}
  done: {uk: Готово., en: Done.}
  needed: {uk: Потрібно задати., en: This is needed.}
  fill_in: {uk: Бракує вихідних даних. Заповніть позначені поля., en: Inputs are missing. Fill in the marked fields.}
  twice: {uk: Цю величину задано двічі; залиште одне значення., en: This is given twice; keep one.}
  unnamed: {uk: Вкажіть назву величини., en: Name the quantity.}
  bad_link: {uk: Посилання пошкоджено; вихідні дані з нього не прочитано., en: The link is damaged; its inputs could not be read.}
  offline: {uk: "Сервер не відповідає. Чи працює normtrace serve?", en: "The server does not answer. Is normtrace serve running?"}
  results: {uk: Результати, en: The results}
  everything: {uk: Усі кроки, en: Every step}
  to_step: {uk: до кроку в розрахунку, en: to the step in the derivation}
  open_form: {uk: Відкрити ці вихідні дані у формі, en: Open these inputs in the form}
  verified: {uk: Підтверджено, en: Verified}
  altered: {uk: Файл змінено, en: Altered}
  rules_changed: {uk: Правила змінилися, en: The rules have changed}
  refused: {uk: Відмова, en: Refused}
