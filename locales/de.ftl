### Deutsch, wie im Mathematikunterricht: mit „du“, Nullstelle, Linearfaktor, ausklammern, Probe.

## Lists and places

list-and = { $others } und { $last }
list-or = { $others } oder { $last }
in-place = { $place }: { $message }
place-line = { $name }, Zeile { $line }
label-error = Fehler:
label-note = Hinweis:
label-help = Tipp:
# Schreibweisen der Schule: `yes` oder `no`.
notation-decimal-comma = yes
notation-solution-set = yes
notation-brackets-turned = yes
notation-bar-in-point = yes
notation-quotient-in-line = yes
notation-pq-formula = yes
sign-gcd = ggT

## Limits and stopping

too-large = { $what } wäre größer als die Grenze von 64 MiB
degree-limit = der Grad liegt über der Grenze von 1 000 000
derivatives-limit = die Anzahl der Ableitungen liegt über der Grenze von 1 000 000
digits-zero = die Anzahl der Stellen muss mindestens 1 sein
digits-limit = die Anzahl der Stellen liegt über der Grenze von 10 000 000
run-interrupted = abgebrochen
run-timeout = kein Ergebnis innerhalb der Frist von { $seconds } s
own-fault = hier ist horner selbst ein Fehler unterlaufen
own-fault-help = bitte melde uns diese Eingabe
leave-out-steps = lass --schritte weg
size-product = das Produkt
size-quotient = der Quotient
size-sum = die Summe
size-power = die Potenz
size-root = die Wurzel
size-number = die Zahl
size-list = die Liste
size-polynomial = das Polynom
size-result = das Ergebnis
size-value = der Wert
size-derivative = die Ableitung
size-steps = der ausgeschriebene Rechenweg
stage-counting = Rechenschritte zählen
stage-plotting = zeichnen

## Numbers and roots

size-denominator = der rational gemachte Nenner
size-precision = die Genauigkeit, die diese Nullstellen brauchen,
size-coefficients = die Liste der Koeffizienten in der nötigen Genauigkeit
size-roots = die Liste der Nullstellen mit so vielen Stellen
stage-isolating = Nullstellen trennen
stage-refining = Nullstellen verfeinern
division-by-zero = Division durch null
angle-not-real = cos und sin sind hier nur für reelle Zahlen erklärt
acos-outside = acos ist nur für Zahlen von -1 bis 1 erklärt
digits-unsure = die Ziffern einer Zahl lassen sich mit der höchsten Genauigkeit nicht sichern
zero-undecided = eine Zahl lässt sich nicht von null unterscheiden: Sie ist auf Tausende Stellen null, aber ein Beweis fehlt
resolvent-without-root = die kubische Resolvente hat keine positive Nullstelle
no-real-factors = ein Polynom mit nicht reellen Koeffizienten lässt sich über R nicht zerlegen
no-real-factors-help = zerlege es über C
roots-not-apart = die Nullstellen ließen sich in der erlaubten Zahl von Schritten nicht trennen

## Polynomials and factors

stage-modular = modulo einer Primzahl zerlegen
stage-lifting = Faktoren liften
stage-recombining = Faktoren zusammensetzen
stage-rational-roots = rationale Nullstellen
gcd-limit = der größte gemeinsame Teiler ist zu groß, um ihn zu finden
count-limit = --zähle rechnet den naiven Weg wirklich durch und geht deshalb nur bis zum Grad 5000
lifting-limit = Grad und Koeffizienten sind zusammen zu groß für eine Zerlegung
recombining-limit = modulo jeder Primzahl gibt es zu viele Faktoren, um sie zusammenzusetzen
no-prime = keine Primzahl unter 2^31 hält die Faktoren auseinander

## Newton's method

newton-flat = bei x = { $x } ist f'(x) = 0, die Tangente schneidet die x-Achse also nicht{ $never_real ->
    [yes] ; außerdem hat f keine reelle Nullstelle, und mit einem reellen Startwert bleibt das Verfahren reell
    *[no] {""}
    }
newton-never-real = f hat keine reelle Nullstelle, und mit einem reellen Startwert bleibt das Verfahren reell
newton-cycle = das Verfahren läuft im Kreis: { $points }
newton-long-cycle = das Verfahren läuft in einem Kreis von { $count } Schritten
newton-diverges = das Verfahren divergiert: x entfernt sich von allen Nullstellen
newton-unsettled = das Verfahren kommt nicht zur Ruhe
newton-better-start = mit dem Startwert --ab { $start } konvergiert es
newton-part-undecided = ein Teil der Nullstelle lässt sich mit der höchsten Genauigkeit nicht von null unterscheiden
newton-of-zero = jede Zahl ist eine Nullstelle von 0
newton-of-constant = eine Konstante hat keine Nullstelle
stage-iterating = Näherungen berechnen
stage-doubling = Genauigkeit verdoppeln

## Reading a polynomial

root-of-variable = eine Wurzel aus der Variablen ist kein Polynom
angle-of-variable = eine Winkelfunktion der Variablen ist kein Polynom
missing-after = { $is_exponent ->
    [yes] nach { $before } fehlt ein Exponent
    *[no] nach { $before } fehlt eine Zahl, eine Variable oder eine Klammer
    }
missing-between = { $is_exponent ->
    [yes] zwischen { $before } und { $after } fehlt ein Exponent
    *[no] zwischen { $before } und { $after } fehlt eine Zahl, eine Variable oder eine Klammer
    }
put-number-in = um mit { $kept } zu rechnen, setze für { $other } eine Zahl ein
write-one-of = schreibe { $choices }
list-or-number = { $written } kann die Koeffizienten { $list } oder die Zahl { $numbers } bedeuten
read-decimal-point = der Punkt in { $number } wurde als Komma gelesen
read-domain = { $domain } wurde nicht gelesen; --real lässt die nicht reellen Nullstellen weg
read-grouping-points = die Punkte in { $number } wurden als Tausenderpunkte gelesen
read-grouping-space = ein Leerzeichen zwischen Ziffern wurde als Tausendertrennung gelesen
decimal-or-whole = { $written } kann eine Dezimalzahl (mit Punkt geschrieben: { $decimal }) oder die ganze Zahl { $whole } sein
decimal-or-whole-help = schreibe { $decimal } oder { $whole }, oder entscheide mit --dezimalkomma oder --dezimalpunkt
odd-commas = diese Kommas sind weder ein Dezimalkomma noch trennen sie Tausender
odd-commas-help = eine Liste von Koeffizienten enthält keine Variable, zum Beispiel 1,1,-4,-4
number-has-variable = hier muss eine Zahl ohne Variable stehen
number-is-word = hier muss eine Zahl stehen, und { $word } ist keine
prime-on-bracket = eine Ableitung wird beim Lesen nicht ausgerechnet
prime-on-bracket-help = lass den Strich weg, und nimm horner ableitung
at-function-value = { $name } ist der Funktionswert, nicht die Variable
at-function-value-help = löse die Gleichung, um die Stellen mit diesem Wert zu finden
number-needed = hier muss eine Zahl stehen
variable-in-denominator = bei einem Polynom steht die Variable nicht im Nenner
variable-in-denominator-help = für eine Polynomdivision tippe: horner teile '{ $dividend }' '{ $divisor }'
variable-in-exponent = bei einem Polynom steht die Variable nicht im Exponenten
exponent-not-rational = ein Exponent muss eine ganze Zahl oder ein Bruch sein
factorial-not-whole = nur eine ganze Zahl hat eine Fakultät
exponent-not-whole = ein Exponent muss eine ganze Zahl sein
exponent-negative = ein negativer Exponent teilt durch die Variable, und das gibt es bei einem Polynom nicht
exponent-takes-root = der Exponent der Variablen muss eine ganze Zahl sein: Dieser zieht eine Wurzel aus ihr
zero-to-zero = 0^0 ist nicht definiert
what-a-polynomial-is = ein Polynom ist eine Summe aus Zahlen mal Potenzen der Variablen mit natürlichen Exponenten
nesting-limit = Klammern oder Potenzen sind tiefer verschachtelt als die Grenze von 1000
read-outside-denominator = { $fraction }{ $factor } wurde als ({ $fraction })*{ $factor } gelesen, { $factor } steht also nicht im Nenner
letter-or-times = dieses { $letter } kann die Variable mit dem Exponenten { $written } oder ein Malzeichen sein
read-lost-superscript = Ziffern direkt nach { $letter } wurden als Exponent gelesen, also { $letter }2 als { $letter }^2
read-mixed-number = { $written } wurde als gemischte Zahl { $value } gelesen
root-index = der Wurzelexponent muss eine positive ganze Zahl sein
read-as-list = zwei Zahlen mit Vorzeichen wurden als Liste von Koeffizienten gelesen
list-commas = die Kommas ohne Leerzeichen danach können Koeffizienten trennen oder Dezimalkommas sein
list-commas-help = trenne mit ; wie in 0,5; 2, oder entscheide mit --dezimalkomma oder --dezimalpunkt
list-empty-entry = die Liste hat einen leeren Eintrag
list-empty-entry-help = schreibe 0 für eine fehlende Potenz
euler-unknown = die eulersche Zahl ist hier nicht bekannt: Setze für e eine Dezimalzahl ein
unit-is-i = die imaginäre Einheit schreibt man i
two-variables = { $first } und { $second } sind zwei Buchstaben, aber das geht nur mit einer einzigen Variablen
use-same-letter = verwende in beiden Polynomen denselben Buchstaben
nothing-to-read = die Eingabe ist leer
nothing-to-read-help = tippe ein Polynom, zum Beispiel x^2 - 1
did-you-mean = meintest du { $text }?
missing-before = vor { $after } fehlt etwas
variable-with-index = hier ist die Variable ein Buchstabe ohne Index
variable-with-index-help = eine Potenz schreibst du so: x^2
leave-out-label = lass die Nummer der Aufgabe weg
closes-no-bracket = zu dieser { $written } fehlt die öffnende Klammer
second-equals = eine Gleichung hat nur ein =
is-inequality = das ist eine Ungleichung, kein Polynom
is-inequality-help = um sie zu lösen, gib sie horner ohne einen Befehl
absolute-value = ein Betrag ist kein Polynom
plus-minus = { $written } steht für zwei Polynome
plus-minus-help = entscheide dich für + oder -
dots-ambiguous = die Punkte können für eine Periode oder für etwas Ausgelassenes stehen
dots-ambiguous-help = schreibe es aus, als Bruch oder wie in 0,\overline{"{"}3{"}"}
separator-inside = { $written } kann nicht in einem Term stehen
separator-inside-help = nach einem Dezimalkomma steht kein Leerzeichen; mehrere Polynome gibst du zeilenweise mit --datei an
stray-point = dieser Punkt gehört zu keiner Zahl
stray-point-help = ein Produkt schreibst du so: { $product }
stray-sign = { $written } hat in einem Polynom keine Bedeutung
latex-unknown = der LaTeX-Befehl { $word } ist hier nicht bekannt
other-function = die Funktion { $name } kann in einem Polynom nicht vorkommen
unknown-word = { $word } ist weder eine Variable noch eine bekannte Funktion
unknown-word-help = eine Variable ist ein einzelner Buchstabe; in einem Produkt aus mehr als dreien schreibe * dazwischen
never-closed = diese { $opening } wird nicht geschlossen
closed-by-other = { $opening } wird mit { $closing } geschlossen
mixed-or-product = { $whole } { $fraction } kann die gemischte Zahl { $whole } + { $fraction } oder das Produkt sein
repeating-or-product = { $decimal }({ $digits }) kann eine periodische Dezimalzahl oder ein Produkt sein
operator-missing = vor { $after } fehlt ein Rechenzeichen
power-or-product = { $written } kann die Potenz { $power } oder das Produkt { $product } sein
two-decimal-marks = eine Zahl hat höchstens ein Komma
repeating-before-mark = eine Periode gehört hinter das Komma
text-limit = der Text ist länger als die Grenze von 64 MiB
empty-side = eine Seite der Gleichung ist leer
read-equation = die Gleichung wurde als linke Seite minus rechte Seite gelesen
read-same-variable = { $upper } und { $lower } wurden als dieselbe Variable gelesen
e-ambiguous = mit e als Variable kann { $written } sowohl { $term } als auch { $power } bedeuten

## Reading a file

standard-input = Standardeingabe
cannot-read = { $name } lässt sich nicht lesen: { $cause }
io-not-found = diese Datei gibt es nicht
io-folder = das ist ein Ordner
io-denied = die Berechtigung fehlt
io-full = der Datenträger ist voll
file-utf32 = { $name } ist in UTF-32 gespeichert
file-archive = { $name } ist eine Arbeitsmappe oder ein Archiv, kein Text
file-binary = { $name } ist kein Text
pol-surplus = { $surplus ->
    [one] { $surplus } Zahl nach der angegebenen Anzahl wurde übergangen
    *[other] { $surplus } Zahlen nach der angegebenen Anzahl wurden übergangen
    }
save-as-text = speichere die Datei als CSV oder als UTF-8-Text
read-code-page = { $name } ist nicht in UTF-8 gespeichert und wurde als Windows-1252 gelesen
file-limit = { $name } ist länger als die Grenze von 64 MiB
line-limit = die Zeile ist länger als die Grenze von 64 MiB
heading-skipped = Zeile { $line } von { $name } wurde als Überschrift übersprungen
several-columns = die Überschrift nennt mehrere Spalten, aber nur eine kann gelesen werden
several-columns-help = speichere diese Spalte allein
cell-error = in der Zelle steht der Fehler { $cell } der Tabellenkalkulation
cell-bracketed = in einer Tabellenkalkulation kann { $cell } sowohl { $size } als auch -{ $size } bedeuten
cell-bracketed-help = speichere negative Zahlen mit einem Minus
workbook-damaged = die Arbeitsmappe ist beschädigt ({ $cause })
several-sheets = { $path } hat mehrere Blätter mit Antworten, und nur { $name } wurde gelesen
column-missing = { $path } hat keine Spalte namens { $names }
column-missing-help = die Kopfzeile braucht Aufgabe, Polynom und Antwort, dazu vielleicht Name, Divisor, Stelle und Zahlbereich; oder je Aufgabe eine Spalte, wie im Export eines Formulars
column-twice = { $path } hat zwei Spalten namens { $name }
spoiled-formula = einen Formelfehler
spoiled-date = ein Datum
pol-unsupported = diese Datei enthält { $kind }, nicht die Koeffizienten eines Polynoms
pol-unsupported-help = lesbar sind nur MPSolve-Dateien in der Monombasis, dicht oder dünn besetzt
pol-program = den Namen eines Benutzerprogramms
pol-secular = eine Säkulargleichung
pol-chebyshev = eine Tschebyschow-Reihe
pol-no-header = ein MPSolve-Kopf wie dri oder Degree=5; fehlt
pol-no-option = { $option } ist keine Option von MPSolve
pol-no-degree = im Kopf fehlt Degree= mit einer ganzen Zahl
pol-power-twice = der Exponent { $power } kommt zweimal vor
pol-power-above = der Exponent { $power } ist größer als der Grad { $degree }
pol-ends = die Datei endet, wo { $wanted } stehen sollte
pol-not-whole = { $wanted } muss eine ganze Zahl sein
pol-header = ein Kopf
pol-precision = die Genauigkeit
pol-degree = der Grad
pol-terms = die Anzahl der Glieder
pol-power = ein Exponent
pol-coefficient = ein Koeffizient
pol-denominator = ein Nenner
pol-zero-denominator = ein Nenner ist null
pol-not-number = { $word } ist keine Zahl
cell-spoiled = die Tabellenkalkulation hat die Zelle unter { $heading } in { $what } verwandelt: { $cell }
cell-spoiled-help = formatiere die Spalte als Text und tippe die Zelle neu
row-too-long = die Zeile hat mehr Zellen als die Kopfzeile
row-too-long-help = setze eine Zelle, die das Trennzeichen enthält, in Anführungszeichen
row-empty-skipped = { $name }, Zeile { $line } ist leer und wurde übersprungen, die Werte darunter rücken also auf
polynomial-missing = das Polynom fehlt
stage-grading = bewerten
io-no-folder = diesen Ordner gibt es nicht

## A class

workbook-damaged-help = öffne sie in einer Tabellenkalkulation und speichere sie neu als .xlsx, .ods oder .csv
workbook-part-missing = das ist keine vollständige Arbeitsmappe: ihr Teil { $part } fehlt oder ist abgeschnitten
workbook-limit = die Arbeitsmappe ist entpackt größer als die Grenze von 256 MiB oder hat Zellen außerhalb eines Blatts
workbook-limit-help = speichere das Blatt mit den Antworten als eigene Datei
workbook-locked = die Arbeitsmappe hat ein Passwort
workbook-locked-help = speichere eine Kopie ohne Passwort
workbook-binary = eine .xls-Datei wird ohne ihre Brüche, Nachkommastellen und Hochzahlen gelesen; speichere sie als .xlsx, falls sie welche hat
workbooks-left-out = diese Fassung von horner wurde ohne Arbeitsmappen gebaut
sheets-hidden = { $count ->
    [one] das Blatt { $names } in { $path } ist ausgeblendet und wurde nicht gelesen
    *[other] die Blätter { $names } in { $path } sind ausgeblendet und wurden nicht gelesen
    }
sheets-hidden-help = blende das Blatt mit den Antworten ein
sheet-empty = { $path } hat keine Zeilen
spoiled-time = eine Uhrzeit
quoted = „{ $text }“
place-row = { $name }, Zeile { $row }
columns-found = { $count ->
    [0] keine Spalte für Antworten
    [one] eine Spalte für Antworten: { $names }
    *[other] { $count } Spalten für Antworten: { $names }
    }
no-questions = keine Überschrift in { $path } stellt eine Aufgabe; die Tabelle hat { $found }
no-questions-help = gib die Aufgaben mit --schlüssel an, in einer Tabelle mit den Spalten Aufgabe und Polynom
column-no-question = die Spalte { $name } wurde nicht bewertet, weil sie keine Aufgabe stellt
column-not-graded = die Spalte { $name } lässt sich nur mit --schlüssel bewerten
wording-word = das Wort „{ $word }“ könnte ändern, was gefragt ist
wording-task = der Satz nennt nicht genau einen Arbeitsauftrag
wording-formulas = es ist nicht klar, wofür jede Formel im Satz steht
wording-help = nenne Aufgabe und Polynom in eigenen Spalten, wie in einem Lösungsschlüssel
key-empty = der Lösungsschlüssel { $path } enthält keine Aufgaben
key-unused = { $path } nennt die Aufgaben selbst Zeile für Zeile und verträgt daher kein --schlüssel
key-count = { $key } hat { $questions ->
    [one] eine Aufgabe
    *[other] { $questions } Aufgaben
    }, aber { $path } hat { $found }
key-count-help = gib dem Lösungsschlüssel eine Spalte namens Spalte, mit der Überschrift, zu der jede Aufgabe gehört
key-column-missing = andere Zeilen nennen ihre Spalte, diese aber nicht
key-column-again = die Spalte { $name } hat schon eine Aufgabe
key-column-unknown = { $path } hat keine Spalte namens { $name }, sondern { $found }
key-variant-missing = andere Zeilen nennen ihre Variante, diese aber nicht
key-disagrees = der Lösungsschlüssel hat ein anderes Polynom als die Überschrift { $name }; verwendet wurde der Schlüssel
variant-missing = die Zeile nennt keine Variante
variant-unknown = der Lösungsschlüssel hat keine Variante { $name }
variant-help = die Varianten sind { $names }
variant-column-help = der Lösungsschlüssel hat mehrere Varianten, also muss jede Zeile sagen, zu welcher sie gehört
points-needed = { $text } ist keine Punktzahl
sheet-not-written = die Tabelle lässt sich nicht schreiben: { $cause }
overlong-sheet = Lange Zellen
overlong-cell = (zu lang für eine Zelle: siehe Zeile { $row } im Blatt { $sheet })
heading-task = Aufgabe
heading-polynomial = Polynom
heading-answer = Antwort
heading-variant = Variante
heading-row = Zeile
heading-student = Name
heading-question = Nr.
heading-column = Spalte
heading-read = Aufgabe
heading-reason = Grund
heading-verdict = Urteil
heading-finding = Befund
heading-findings = Befund
heading-points = Punkte
heading-of = von
heading-earned = erreichte Punkte
heading-commonest = häufigster Fehler
heading-times = Anzahl
heading-answers = Antworten
heading-slip = Fehler
graded-correct = richtig
graded-incomplete = unvollständig
graded-wrong = falsch
graded-unreadable = unlesbar
graded-error = Aufgabenfehler
task-name = { $task ->
    [factor] Faktorisieren
    [roots] Nullstellen
    [solve] Lösen
    [divide] Dividieren
    [eval] Funktionswert
    [taylor] Taylor
    [expand] Ausmultiplizieren
    [table] Horner-Schema
    *[other] { $task }
    }
report-look = Bitte selbst ansehen
report-answers = Antworten
report-questions = Aufgaben
report-pupils = Punkte je Person
report-hardest = Die schwersten Aufgaben
report-slips = Die häufigsten Fehler
report-legend = ? ist noch anzusehen und hat bisher keine Punkte; – wurde nicht beantwortet.
report-total = Richtig: { $correct } von { $count ->
    [one] 1 Antwort
    *[other] { $count } Antworten
    }.
share-of = { $part } von { $whole }
pupil-in-row = (Zeile { $row })
pupil-unnamed = (ohne Namen)
question-unreadable = Die Aufgabe ist nicht lesbar: { $cause }.
page-title = Rückmeldung
page-points = Punkte: { $earned } von { $possible }
page-question = Aufgabe { $number } ({ $points })
page-written = Du hast geschrieben:
page-not-graded = Diese Aufgabe sieht sich deine Lehrkraft an.
page-no-answer = Du hast keine Antwort gegeben.
notation-a4-paper = yes
label-not-factored = nicht faktorisiert
label-factor-splits = ein Faktor lässt sich weiter zerlegen
label-constant-in-factor = eine Zahl ist nicht ausgeklammert
label-constant-off = um einen konstanten Faktor daneben
label-product-differs = ein anderes Polynom
label-sign-flipped = Vorzeichen vertauscht
label-missing-root = eine Nullstelle fehlt
label-not-a-root = keine Nullstelle
label-multiplicity = falsche Vielfachheit
label-rounded = gerundet
label-outside-domain = außerhalb des Zahlbereichs
label-value-differs = falscher Wert
label-quotient-differs = falscher Quotient
label-remainder-differs = falscher Rest
label-remainder-too-large = der Rest lässt sich weiter teilen
label-not-finished = nicht fertig
label-cell = ein falsches Feld im Schema
label-wrong-x0-sign = die Stelle mit falschem Vorzeichen
label-missing-zero = keine 0 für eine fehlende Potenz
label-subtracted = im Schema subtrahiert
label-dropped-minus = ein Minus verloren
label-power-of-sum = eine Summe gliedweise potenziert
label-leading-coefficient = nicht durch den Leitkoeffizienten geteilt
label-powers-too-high = zu hohe Potenzen im Quotienten
label-missing-factorial = nicht durch die Fakultäten geteilt
label-step = ein falscher Schritt
label-lost-root = eine Lösung unterwegs verloren
label-end-included = ein Rand falsch ein- oder ausgeschlossen
label-sign-reversed = das Ungleichheitszeichen verdreht
label-interval-differs = ein anderes Intervall
label-unreadable = unlesbar
label-no-answer = keine Antwort
label-or-number = { $written } kann die Nummer der Aufgabe oder eine Zahl sein
label-or-number-help = lass eine Nummer weg, und schreibe eine Zahl ohne den Punkt
help-grade-key = Die Aufgaben zu einem Export: eine Tabelle mit Aufgabe und Polynom, dazu vielleicht Divisor, Stelle, Zahlbereich, Punkte, Spalte und Variante
help-grade-feedback = Für jede Person eine Seite als .html, .tex oder .md speichern; --schritte ergänzt die Lösungen

## Several letters

letters-irrational = bei mehreren Buchstaben werden Faktoren nur für rationale Koeffizienten gefunden
size-work = die Rechnung mit so vielen Termen dieses Grades
stage-multiplying = ausmultiplizieren
letters-limit = es sind mehr Buchstaben als die Grenze von 26
letter-needed = hier wird ein Buchstabe gebraucht, und { $written } ist keiner
letter-given-twice = für { $letter } sind zwei Werte angegeben
declared-letter-absent = der Name nennt die Variable { $declared }, aber das Polynom hat nur andere Buchstaben
index-not-whole = ein Index ist eine ganze Zahl bis 65535, wie in x_1
index-or-exponent = in { $letter }{ $written } kann die { $written } ein Index oder ein Exponent sein
value-or-product = { $written } kann ein Funktionswert oder ein Produkt sein
value-or-product-help = schreibe das Polynom aus, für das { $name } steht, oder schreibe { $product }
read-e-as-letter = e wurde als Buchstabe gelesen, nicht als eulersche Zahl
read-capital-i = I wurde als imaginäre Einheit gelesen
read-two-letters = { $upper } und { $lower } wurden als zwei verschiedene Buchstaben gelesen
read-power-of-ten = { $written } wurde als Zahl mit Zehnerpotenz gelesen
read-as-factor = { $name } vor einer Klammer wurde als Faktor gelesen, nicht als Funktion
stage-cases = Fallunterscheidung
help-for = Bei mehreren Buchstaben diesen als Variable nehmen
main-unclear = es ist nicht klar, ob { $choices } die Variable ist
main-unclear-help = ergänze { $options }
main-absent = { $main } kommt im Polynom nicht vor
one-value-needed = { $option } nimmt hier einen einzigen Wert, für die Hauptvariable
option-takes-one-variable = { $option } geht nur mit einer einzigen Variablen
option-takes-one-variable-help = setze für die anderen Buchstaben Zahlen ein, oder lass { $option } weg
centre-has-main = die Entwicklungsstelle darf nicht von der Variablen { $main } abhängen
division-has-fractions = die Division geht nicht auf, und der Leitkoeffizient des Divisors in { $main } ist keine Zahl; der Quotient wäre also kein Polynom
division-has-fractions-help = um mit { $letter } als Variable zu dividieren, ergänze --nach { $letter }
divide-term-by-term = Teile jeden Summanden einzeln:
eval-others-first = Nach dem Einsetzen von { $values } lautet das Schema in { $main }:
gcd-by-factors = Nimm jeden Faktor, den beide haben, mit dem kleineren seiner beiden Exponenten:
gcd-common-number = Die Koeffizienten haben außerdem den Teiler { $number } gemeinsam. Mit ihm ist der größte gemeinsame Faktor { $whole }.
letters-binomial = Die reellen Nullstellen von { $factor } ergeben sich aus { $root }.
letters-unsolved = Für den Faktor { $factor } vom Grad { $degree } in { $main } wird keine Formel angegeben.
letters-conditions = Das gilt für { $conditions }.
exception-all = Für { $case } ist jedes { $main } eine Nullstelle.
exception-equation = Für { $case } bleibt { $equation }.
exception-none = Für { $case } bleibt { $equation }, und das hat keine Lösung.
exception-roots = Für { $case } bleibt { $equation }, also { $roots }.
cases-heading = Fallunterscheidung, jede reelle Nullstelle einmal gezählt:
cases-every = jedes { $parameter }
cases-all = jedes { $main } ist Nullstelle für { $values }
cases-none = keine Nullstelle für { $values }
cases-never = für kein { $parameter } gibt es eine Nullstelle
cases-count = { $count ->
    [one] 1 Nullstelle
    *[other] { $count } Nullstellen
    } für { $values }
read-cleared = die Gleichung wurde mit ihren Nennern multipliziert
inequality-takes-one-variable = eine Ungleichung wird nur in einer einzigen Variablen gelöst
inequality-takes-one-variable-help = setze für die anderen Buchstaben Zahlen ein

## Checking an answer

task-needs = die Aufgabe { $task } braucht { $what }
task-needs-divisor = einen Divisor
task-needs-point = eine Stelle: --bei X oder die Spalte Stelle
task-missing = die Aufgabe fehlt
task-unknown = { $shown } ist keine Aufgabe
task-unknown-help = die Aufgaben sind { $tasks }
task-names-factor = faktorisieren, faktorisiere, faktorisierung, faktoren, zerlegen, zerlege, ausklammern, linearfaktoren, linearfaktorzerlegung
task-names-roots = nullstellen, nullstelle, lösungen
task-names-divide = dividieren, dividiere, teilen, teile, polynomdivision
task-names-eval = wert, funktionswert, auswerten, einsetzen
task-names-taylor = entwickeln, entwickle, taylorentwicklung
task-names-expand = ausmultiplizieren, multipliziere aus, vereinfachen, vereinfache
task-names-table = tabelle, schema, horner-schema, hornerschema
task-names-solve = lösen, löse, loesen, gleichung, ungleichung, lösungsmenge
check-divisor-has-letters = im Quotienten stünden Buchstaben im Nenner
check-letters-not-rational = Nullstellen mit Parameter werden nur bei rationalen Koeffizienten geprüft
ask-factor = Faktorisiere { $f }.
ask-roots = Bestimme die Nullstellen von { $f }.
ask-solve = Löse { $equation }.
ask-divide = Teile { $f } durch { $divisor }.
ask-eval = Berechne { $value } für { $f }.
ask-taylor = Entwickle { $f } nach Potenzen von { $base }.
ask-expand = Multipliziere { $polynomial } aus.
ask-table = Stelle das Horner-Schema für { $f } an der Stelle { $at } auf.
ask-solve-for = Löse { $equation } nach { $letter } auf.
ask-simplify = Vereinfache { $polynomial }.
ask-eval-letters = Berechne den Wert von { $polynomial } für { $values }.
your-answer = Deine Antwort: { $answer }
solution-heading = Lösungsweg
echo-irreducible = nicht zerlegbar
echo-everything = alle Zahlen
echo-division = Quotient { $quotient }; Rest { $remainder }
echo-no-roots = keine Nullstellen
echo-multiple-root = { $root } ({ $count }-fach)
verdict-correct = Richtig.
verdict-incomplete = Noch nicht fertig.
verdict-wrong = Nicht richtig.
verdict-wrong-line = Das Ergebnis stimmt, aber Zeile { $line } nicht.
verdict-unreadable = Die Antwort ist nicht lesbar.
unreadable = Der Grund: { $cause }.
unreadable-with-help = Der Grund: { $cause } ({ $help }).
answer-empty = die Antwort ist leer
answer-lines-limit = die Rechnung hat mehr als die erlaubten 10 000 Zeilen
answer-size-limit = die Antwort ist länger als die Grenze von 1 MiB
answer-plus-minus-limit = eine Seite hat mehr als die erlaubten 4 ±
answer-names-limit = eine Seite hat mehr als die erlaubten 6400 Namen
answer-radicals-limit = die Rechnung hat mehr als die erlaubten 8 Wurzeln aus Buchstaben
answer-empty-side = nach dem { $sign } steht nichts
answer-unknown-word = das Wort { $word } ist unbekannt
answer-unknown-word-help = lass es weg, oder setze eine Bemerkung hinter ein |
answer-unknown-letter = in der Aufgabe kommt kein { $letter } vor, und die Rechnung sagt nicht, wofür es steht
answer-unknown-letter-help = nimm die Buchstaben der Aufgabe, oder beginne mit einer Zeile wie { $letter } = x^2
answer-multiplicity-not-whole = eine Vielfachheit ist eine ganze Zahl
answer-slash = dieses / kann teilen oder zwischen zwei Nullstellen stehen
answer-slash-help = trenne Nullstellen mit ;
answer-missing-brackets = es ist nicht klar, wie weit dieser Bruch oder diese Wurzel reicht
answer-missing-brackets-help = setze Klammern wie in (1+2)/(x-3) und √(4+5)
answer-missing-bar = das kann zur Seite gehören oder die nächste Umformung nennen
answer-missing-bar-help = schreibe vor eine Umformung einen Strich, wie in 2x = 8 | :2
answer-beyond-polynomials = ein Buchstabe steht, wo kein Polynom einen hat
answer-stray-number = diese Zahl steht allein, und es ist nicht klar, was sie bedeutet
answer-stray-number-help = gib ihr einen Namen wie in x = 2 oder D = 1, oder lass sie weg
answer-condition = das gilt nur für manche Werte, und die Aufgabe stellt keine solche Bedingung
answer-condition-help = lass es weg, oder setze es hinter ein |
answer-columns = eine schriftliche Multiplikation wird nicht gelesen
answer-columns-help = schreibe die Produkte nebeneinander, wie in x(x+3) + 2(x+3)
answer-stack = ein Bruch über mehrere Zeilen wird nicht gelesen
answer-stack-help = schreibe ihn in eine Zeile, wie in x = (-6 ± 8)/2
answer-part = das kann ein Teil des Polynoms sein oder ein Fehler im ganzen Term
answer-part-help = gib an, welcher Teil es ist, wie in x(x+3) = x^2+3x
answer-root-index = diese Zahl kann ein Faktor vor der Wurzel sein oder der Wurzelexponent
answer-root-index-help = schreibe ∛27 oder 27^(1/3) für die dritte Wurzel
answer-no-equation = in der Aufgabe ist keine Gleichung zu lösen
answer-no-division = es gibt keine Division, zu der das gehören könnte
answer-two-remainders = im Quotienten steht schon ein Rest
answer-table-rows = ein Horner-Schema hat zwei oder drei Zeilen, dieses aber nur eine
answer-table-rows-help = schreibe die Zeilen untereinander, oder setze // dazwischen
answer-table-point = das Schema zeigt nicht, mit welcher Zahl multipliziert wird
answer-table-point-help = schreibe sie vor einen Strich wie in 2 | 1 -5 6
list-more = { $count } weitere
in-constant-term = im absoluten Glied
in-terms =
    { $count ->
        [one] im Glied mit { $powers }
       *[other] in den Gliedern mit { $powers }
    }
in-terms-and-constant =
    { $count ->
        [one] im Glied mit { $powers } und im absoluten Glied
       *[other] in den Gliedern mit { $powers } und im absoluten Glied
    }
merit-quotient = Der Quotient stimmt.
merit-value = Der Wert stimmt.
merit-division = Divisor mal Quotient plus Rest ergibt das Polynom.
merit-equal = Der Term ist gleich dem Polynom.
merit-roots =
    { $count ->
        [one] { $roots } ist eine Nullstelle.
       *[other] { $roots } sind Nullstellen.
    }
merit-solutions =
    { $count ->
        [one] { $roots } ist eine Lösung.
       *[other] { $roots } sind Lösungen.
    }
merit-factors =
    { $count ->
        [one] { $factors } ist ein Faktor.
       *[other] { $factors } sind Faktoren.
    }
working-follows = Ab hier ist alles folgerichtig.
working-slips-again = Das folgt nicht aus den Zeilen davor.
finding-step =
    { $follows ->
        [yes] Zeile { $line }: { $comment } Der Rest ist folgerichtig.
       *[no] Zeile { $line }: { $comment } Eine spätere Zeile folgt nicht daraus.
    }
finding-step-result = Zeile { $line }: { $comment } Das Ergebnis stimmt trotzdem.
finding-in-line = Zeile { $line }: { $comment }
lost-by-dividing = Beim Teilen durch { $factor } geht eine Lösung verloren. Klammere lieber aus.
lost-plus-minus = Das ± fehlt, so geht eine Lösung verloren.
lost-somehow = Ab hier fehlt ein Fall.
equation-differs = Diese Gleichung hat andere Lösungen als die davor.
equation-differs-in = Das weicht { $terms } von der Gleichung davor ab.
sides-differ = Das ist nicht gleich dem, was davor steht.
untrue = Das stimmt nicht.
quantity-differs = Das ist nicht der Wert von { $letter }.
pair-differs = Die beiden Zahlen brauchen eine andere Summe oder ein anderes Produkt.
not-a-solution = { $value } löst die Gleichung in { $letter } nicht.
not-a-factor = { $factor } ist kein Faktor.
misrounded = { $value } ist nah dran, aber die letzte Ziffer stimmt nicht. Prüfe das Runden.
division-line =
    { $is_product ->
        [yes] Das ist nicht das nächste Glied des Quotienten mal den Divisor.
       *[no] Das bleibt nicht übrig, wenn man die Zeile darüber abzieht.
    }
false-solution = Für { $value } wird ein Nenner 0. Diese Scheinlösung musst du ausschließen.
end-is-pole = Bei { $end } wird ein Nenner 0, also ist diese Zahl keine Lösung.
end-included =
    { $is_solution ->
        [yes] Sieh dir { $end } noch einmal an: Diese Zahl ist auch eine Lösung.
       *[no] Sieh dir { $end } noch einmal an: Diese Zahl ist keine Lösung.
    }
sign-reversed = Für diese Zahlen gilt die umgekehrte Ungleichung. Mach mit einer von ihnen die Probe.
interval-differs =
    { $is_solution ->
        [yes] Mach die Probe mit { $probe }: Das ist eine Lösung, fehlt aber bei dir.
       *[no] Mach die Probe mit { $probe }: Das gehört bei dir dazu, ist aber keine Lösung.
    }
two-bounds = Mit ± geht es bei einer Ungleichung nicht. Bestimme, wo beide Seiten gleich sind, und prüfe dann dazwischen und außerhalb.
chart-differs = In dieser Zeile stimmt ein Vorzeichen nicht. Setze aus jedem Intervall eine Zahl ein.
no-result = Alles stimmt, aber das Ergebnis steht noch nicht da.
undone = { $value } stimmt, ist aber noch nicht ausgerechnet.
not-all = Das sind Lösungen, aber es gibt noch mehr.
still-a-sum = Das ist noch eine Summe, gesucht ist aber ein Produkt.
factor-has-fraction = Hier wird durch eine Variable geteilt, aber jeder Faktor muss ein Polynom sein.
factor-splits = { $factor } lässt sich über { $over } weiter zerlegen.
constant-in-factor = Aus { $factor } lässt sich noch { $constant } ausklammern.
constant-off = Es stimmt bis auf einen Faktor: Ausmultipliziert ergibt es { $ratio } mal das Polynom.
no-polynomial = Der Term ist gleich keinem Polynom.
coefficient-differs = Der Koeffizient { $terms } stimmt nicht.
terms-differ = Der Fehler steckt { $terms }.
product-differs = Ausmultipliziert ergibt das { $product }, und das stimmt { $terms } nicht.
sum-is-off = Deine beiden Zahlen haben das richtige Produkt, aber nicht die richtige Summe.
factor-signs = Prüfe die Vorzeichen in { $factors }.
factor-signs-rule = Prüfe das Vorzeichen in { $factors }: Zur Nullstelle { $root } gehört der Linearfaktor { $factor }.
root-signs = Prüfe das Vorzeichen von { $roots }: Der Linearfaktor { $factor } liefert die Nullstelle { $root }.
missing-rational-roots =
    { $count ->
        [one] Es fehlt { $count } rationale Nullstelle.
       *[other] Es fehlen { $count } rationale Nullstellen.
    }
missing-real-roots =
    { $count ->
        [one] Es fehlt { $count } reelle Nullstelle.
       *[other] Es fehlen { $count } reelle Nullstellen.
    }
missing-real-solutions =
    { $count ->
        [one] Es fehlt { $count } reelle Lösung.
       *[other] Es fehlen { $count } reelle Lösungen.
    }
missing-roots =
    { $count ->
        [one] Es fehlt { $count } Nullstelle.
       *[other] Es fehlen { $count } Nullstellen.
    }
missing-solutions = Das sind Lösungen, aber es gibt noch weitere.
denied-root = Doch, es gibt eine Lösung.
not-a-root = { $root } ist keine Nullstelle.
not-a-root-since = { $root } ist keine Nullstelle, denn { $probe }.
not-a-solution-of-equation = { $root } löst die Gleichung nicht: Die Probe geht nicht auf.
multiplicity-differs = { $root } hat die Vielfachheit { $actual }, nicht { $stated }.
rounded-coarsely = Das ist zu grob gerundet: Gib den genauen Wert an oder mindestens zwei Nachkommastellen.
rounded = Die Dezimalzahlen sind richtig gerundet, aber nicht exakt.
outside-domain = Hier stehen Zahlen außerhalb von { $over }, die Aufgabe bleibt aber in { $over }.
other-point = Hier steht die Stelle { $point }, gefragt ist aber eine andere.
quotient-differs = Der Quotient wird { $terms } zum ersten Mal falsch.
remainder-misplaced = Der Rest wird durch den ganzen Divisor geteilt.
remainder-differs = Der Rest stimmt nicht: Prüfe den letzten Schritt.
remainder-missing = Der Rest fehlt.
remainder-too-large = Der Rest lässt sich weiter teilen: Sein Grad muss kleiner sein als der des Divisors.
value-differs = Das ist nicht der Funktionswert. Prüfe jedes Produkt, jede Summe und die Vorzeichen.
not-yet-in-powers = Das ist noch keine Summe von Potenzen von { $base }, in der jede nur einmal vorkommt.
not-yet-one-number = Das ist noch nicht ausgerechnet.
not-yet-filled-in = Das Schema stimmt bisher, aber einige Felder sind noch leer.
not-yet-multiplied-out = Das ist noch nicht ganz ausmultipliziert und zusammengefasst.
cell-differs =
    { $follows ->
        [yes] Das erste falsche Feld steht in Zeile { $row }, Spalte { $column }. { $rule } Der Rest ist folgerichtig.
       *[no] Das erste falsche Feld steht in Zeile { $row }, Spalte { $column }. { $rule } Danach kommt noch ein Fehler.
    }
cell-in-line = Spalte { $column } stimmt nicht. { $rule }
cell-rule-top = In Zeile 1 stehen die Koeffizienten ab der höchsten Potenz, mit 0 für eine fehlende.
cell-rule-product = Dorthin gehört die vorige Zahl der Zeile darunter mal die Zahl links.
cell-rule-sum = Dorthin gehört die obere Zahl plus das Produkt dieser Spalte.
cell-empty-reading = die Zelle ist leer
slip-centre-sign = Ein Vorzeichen ist vertauscht: Rechne das Schema mit { $right }, und schreibe Potenzen von { $divisor }.
slip-point-sign = Das kommt mit { $wrong } statt { $right } heraus.
slip-divisor-sign = Das kommt mit { $wrong } im Schema heraus. Beim Divisor { $divisor } wird mit { $right } multipliziert und addiert.
slip-divisor-signs = Das kommt heraus, wenn man im Divisor die Vorzeichen der hinteren Glieder umdreht.
slip-missing-zero = Das kommt ohne die 0 für eine fehlende Potenz heraus. Jede Potenz braucht ihre Spalte.
slip-subtracted = Du hast in den Spalten subtrahiert, im Horner-Schema wird aber addiert.
slip-dropped-minus = Das kommt ohne das Minus { $terms } heraus.
slip-minus-before-bracket = Ein Minus vor der Klammer dreht jedes Vorzeichen in ihr um.
slip-power-of-sum = Die gemischten Glieder fehlen: { $power } ist nicht { $powers }.
slip-leading-coefficient = Der Quotient muss noch durch den Leitkoeffizienten des Divisors geteilt werden.
slip-powers-too-high = Jede Potenz im Quotienten ist um eins zu hoch: Beim Teilen sinkt der Grad.
slip-factorials = Das sind die Ableitungen. Teile die { $order }-te durch { $factorial }.
slip-sign-kept = { $term } hat die Seite gewechselt, aber nicht das Vorzeichen.
slip-subtracted-once =
    { $is_left ->
        [yes] Du hast { $term } links abgezogen, aber rechts nicht.
       *[no] Du hast { $term } rechts abgezogen, aber links nicht.
    }
slip-added-once =
    { $is_left ->
        [yes] Du hast { $term } links addiert, aber rechts nicht.
       *[no] Du hast { $term } rechts addiert, aber links nicht.
    }
slip-divided-once =
    { $is_left ->
        [yes] Du hast die linke Seite durch { $number } geteilt, die rechte aber nicht.
       *[no] Du hast die rechte Seite durch { $number } geteilt, die linke aber nicht.
    }
slip-multiplied-once =
    { $is_left ->
        [yes] Du hast die linke Seite mit { $number } multipliziert, die rechte aber nicht.
       *[no] Du hast die rechte Seite mit { $number } multipliziert, die linke aber nicht.
    }
slip-term-not-divided = Du hast durch { $number } geteilt, aber ein Glied ausgelassen.
slip-term-not-multiplied = Du hast mit { $number } multipliziert, aber ein Glied ausgelassen.
slip-not-distributed = Der Faktor vor der Klammer gilt für jedes Glied in ihr.
slip-root-of-sum = Aus einer Summe zieht man nicht gliedweise die Wurzel: { $root } ist nicht { $roots }.
slip-root-not-taken = Du hast nur auf einer Seite die Wurzel gezogen.
slip-inverted = Der Bruch steht auf dem Kopf: Teile durch die Zahl vor der Variablen.
slip-cube-sign = Bei Kuben hat das mittlere Glied der langen Klammer das umgekehrte Vorzeichen wie die kurze Klammer.
slip-added = Du hast die Zeile darüber addiert, sie wird aber abgezogen.
slip-formula-start = Die Formel beginnt mit { $term }: Prüfe dieses Vorzeichen.
slip-formula-radicand = Prüfe das Vorzeichen von { $term } unter der Wurzel.
slip-negative-square = Das Quadrat einer negativen Zahl ist positiv.
slip-formula-denominator = In der Formel wird durch { $term } geteilt.
slip-formula-not-monic = Für die pq-Formel muss vor dem Quadrat eine 1 stehen: Teile zuerst die Gleichung.
slip-relation-kept = Du hast mit einer negativen Zahl multipliziert oder dividiert. Dabei dreht sich das Ungleichheitszeichen um.
slip-relation-turned = Das Ungleichheitszeichen dreht sich nur um, wenn du mit einer negativen Zahl multiplizierst oder dividierst.
answer-unclear-words = es ist nicht klar, was diese Wörter behaupten
answer-unclear-words-help = lass sie weg, oder setze eine Bemerkung hinter ein |
answer-states-nothing = die Antwort behauptet nichts
answer-set-unclear = es ist nicht klar, welche Zahlen gemeint sind
answer-set-unclear-help = schreibe ein Intervall wie ]1; 2] oder eine Ungleichung wie 1 < x <= 2
answer-other-quantity = das handelt von etwas, wonach die Aufgabe nicht fragt
answer-opener = dieses = sagt, dass die Zeile gleich der Seite darüber ist
answer-opener-help = beginne eine neue Gleichung ohne dieses Zeichen

## Results

irreducible-over = über { $domain } nicht weiter zerlegbar
multiplicity = { $count ->
    [2] doppelte Nullstelle
    [3] dreifache Nullstelle
    *[other] { $count }-fache Nullstelle
    }
no-roots = Es gibt keine Nullstellen.
no-real-roots = Es gibt keine reellen Nullstellen.
no-roots-between = Von { $low } bis { $high } gibt es keine Nullstellen.
roots-not-real = Komplexe Nullstellen:
coefficients-outside = nicht alle Koeffizienten sind { $letter ->
    [R] rational
    *[C] reell
    }
coefficients-outside-help = verwende --über { $letter }
step-table-rounded = Lange Einträge sind auf { $digits } Stellen gerundet.
step-divide-monic-first = Der Divisor ist { $product }. Teile zuerst durch { $monic }:
step-divide-by-leading = Teile dann { $quotient } durch { $leading }. Der Rest bleibt, wie er ist.
divide-quotient = Quotient: { $quotient }
divide-remainder = Rest: { $remainder }
euclid-rule = Dividiere, und teile dann jeweils den Divisor durch den Rest, bis dieser 0 ist:
euclid-result = Der letzte Divisor, geteilt durch seinen Leitkoeffizienten, ist das Ergebnis.
step-eval-double-row = { $point } ist eine Nullstelle von { $quadratic }. Teile dadurch, dann bleibt die Rechnung reell:
step-eval-same-value = Der Rest { $remainder } hat dort denselben Wert wie { $f }.
eval-passes = Der Rest von Durchgang { $pass }, mal { $factorial }, ist die { $order }-te Ableitung.
count-method = Verfahren
count-multiplications = Multiplikationen
count-additions = Additionen
step-taylor-coefficients = Die Reste sind, von unten nach oben, die Koeffizienten:
step-taylor-derivatives = Von oben nach unten mit { $factorials } usw. multipliziert, ergeben sie die Ableitungen:
newton-at = An der Stelle { $point }:
newton-rounded = Die Tabelle ist auf { $places } { $places ->
    [one] Nachkommastelle
    *[other] Nachkommastellen
    } gerundet.
newton-sped-up = Gegen Ende verhielt sich die Nullstelle wie eine { $multiplicity }-fache, deshalb wurden diese Schritte { $multiplicity }-mal so lang gemacht.
newton-exact = eine exakte Nullstelle
newton-proved = eine Nullstelle; jede Ziffer ist gesichert
newton-deflate = Teile durch { $divisor }:
newton-rest = Der übrige Faktor { $rest } ergibt:
count-naive = jede Potenz einzeln
count-powers = fortlaufende Potenzen
count-horner = Horner-Schema
long-division-limit = die schriftliche Polynomdivision gibt es nur bis zum Grad 500
long-division-limit-help = verwende --verfahren horner
gcd-of-zeros = jedes Polynom teilt 0, also haben 0 und 0 keinen größten gemeinsamen Teiler
no-such-domain = der Zahlbereich ist Q, R oder C
polynomial-is-zero = das Polynom ist 0: Jede Zahl ist eine Nullstelle, und es gibt keine Zerlegung

## Inequalities and curves

denominator-zero = ein Nenner ist für jeden Wert der Variablen 0
relation-missing = hier wird eine Gleichung oder eine Ungleichung gebraucht
comparison-side-empty = auf einer Seite dieses Zeichens steht nichts
chain-too-long = eine Kette hat höchstens zwei Ungleichungen und kein =
condition-unread = das ist weder ein Punkt noch eine Bedingung
condition-unread-help = schreibe Punkte wie (0|6) und Bedingungen wie f(1) = 2 oder f'(0) = 0
point-unclear = es ist nicht klar, wo die erste Koordinate dieses Punkts endet
point-unclear-help = setze | zwischen die beiden, wie in (1,5|2)
conditions-two-names = alle Bedingungen müssen für dieselbe Funktion gelten
order-limit = die Ordnung einer Ableitung in einer Bedingung liegt über der Grenze von 1000
order-term = O(…) steht für den Rest einer Reihe, und der ist kein Polynom
order-term-help = lass es weg, oder schreibe O*(…) für ein Produkt
read-only-a-point = { $name } wurde nur als Name gelesen: Für die Art des Punkts braucht es eine Bedingung wie f'(1) = 0
read-label = { $label } wurde als Nummer der Aufgabe gelesen
read-closing-factor = { $bracket } wurde als Faktor gelesen; lass es weg, wenn es eine Nummer oder eine Einheit ist
read-derivative-name = { $name } wurde nur als Name gelesen, und das Polynom dahinter heißt hier f
read-first-argument = nur das erste Argument wurde gelesen, nicht { $ignored }
read-j = j wurde als imaginäre Einheit gelesen
read-comma-in-line = { $name }, Zeile { $line }: { $cell } wurde wie alle weiteren als eine Zahl mit Dezimalkomma gelesen. Sind es zwei Spalten, behalte eine; wenn nicht, gib --dezimalkomma an
point-not-real = hier wird eine reelle Zahl gebraucht
signs-not-real = die Koeffizienten müssen hier reell sein: Nicht reelle Zahlen haben kein Vorzeichen und keine Ordnung
build-no-conjugates = die rationalen Konjugierten dieser Nullstelle werden nicht gefunden: Das geht nur bei einer kurzen Summe von Quadratwurzeln
build-no-conjugates-help = lass --über Q weg
word-and = und
value-list = LISTE
value-language = KÜRZEL
value-conditions = BEDINGUNGEN
help-analyse = Symmetrie, Nullstellen, Extrem- und Wendepunkte bestimmen
help-tangent = Mit der Tangente an der Stelle X
help-build = Das Polynom zu Nullstellen, Punkten oder Ableitungen finden
help-build-roots = Seine Nullstellen, etwa 2; -1 (doppelt)
help-build-through = Punkte wie (0|6) oder Bedingungen wie f'(1)=0
help-build-degree = Sein Grad [sonst: der kleinste mögliche]
help-build-over = Die für Q oder R nötigen konjugierten Nullstellen ergänzen, bei C keine [sonst: R]
help-integrate = Stammfunktion, Integral und Flächeninhalt
help-integrate-between = Das Integral von A bis B und der Flächeninhalt dort
help-eval-between = Statt --bei: eine Wertetabelle von A bis B
help-eval-step = Die Schrittweite dieser Tabelle [sonst: 1]
help-plot-area = Die Fläche von A bis B färben
stage-points = Extrem- und Wendepunkte
table-step-zero = mit der Schrittweite 0 würde die Tabelle nie enden
table-limit = die Tabelle hätte mehr Zeilen als die Grenze von 100 000
table-limit-help = wähle --schrittweite größer
step-poles = Bestimme die Definitionsmenge. Kein Nenner darf 0 werden:
step-poles-named = Kein Nenner darf 0 werden, also gilt { $exclusions }.
step-two-parts = Beide Teile der Kette müssen gelten:
step-tidy-sides = Vereinfache beide Seiten:
step-clear-fractions = Multipliziere beide Seiten mit { $factor }, damit die Brüche wegfallen:
step-sort-terms = Bringe die Terme mit der Variablen nach links und die Zahlen nach rechts:
step-divide-by-coefficient = Teile durch den Koeffizienten:
step-divide-and-turn = Teile durch den Koeffizienten. Beim Teilen durch eine negative Zahl dreht sich das Ungleichheitszeichen um:
step-zero-side = Bringe alles auf die linke Seite:
step-one-fraction = Bringe alles auf die linke Seite und auf den Hauptnenner:
step-two-zero-sides = Beide Teile der Kette müssen gelten. Bringe in jedem alles auf die linke Seite:
step-factor-left = Faktorisiere die linke Seite:
step-zeros = Das Vorzeichen kann nur an einer Nullstelle der linken Seite wechseln:
step-zeros-and-poles = Das Vorzeichen kann nur an einer Nullstelle des Zählers oder des Nenners wechseln:
step-one-sign = Die linke Seite hat überall dasselbe Vorzeichen:
step-sign-chart = Lege die Vorzeichentabelle an und lies die Lösungen in ihrer letzten Zeile ab:
step-sign-chart-with-poles = Lege die Vorzeichentabelle an und lies die Lösungen in ihrer letzten Zeile ab. Definitionslücken gehören nicht dazu:
step-false-solution = Die Scheinlösung { $solution } macht einen Nenner zu 0 und entfällt.
step-no-solution = Es gibt keine Lösung.
all-solve = Jede reelle Zahl ist eine Lösung.
step-ends-rounded = Grenzen ohne kurze exakte Form sind auf { $digits } Stellen gerundet.
analyse-even = Symmetrie: achsensymmetrisch zur { $axis }-Achse, denn { $rule }.
analyse-odd = Symmetrie: punktsymmetrisch zum Ursprung, denn { $rule }.
analyse-no-symmetry = Symmetrie: weder zur { $axis }-Achse noch zum Ursprung.
analyse-ends = Verhalten im Unendlichen: { $left } für { $leftwards } und { $right } für { $rightwards }.
analyse-intercept = Schnittpunkt mit der { $axis }-Achse: { $point }
analyse-roots = Nullstellen:
analyse-no-roots = Nullstellen: keine.
analyse-crosses = { $count ->
    [1] { $root }, einfach: Der Graph schneidet die Achse.
    [3] { $root }, dreifach: Der Graph schneidet die Achse mit waagerechter Tangente.
    *[other] { $root }, { $count }-fach: Der Graph schneidet die Achse mit waagerechter Tangente.
    }
analyse-touches = { $count ->
    [2] { $root }, doppelt: Der Graph berührt die Achse.
    *[other] { $root }, { $count }-fach: Der Graph berührt die Achse.
    }
analyse-positive = { $f } ist positiv in { $intervals }.
analyse-negative = { $f } ist negativ in { $intervals }.
analyse-extrema = Extrempunkte:
analyse-no-extrema = Extrempunkte: keine.
analyse-minimum = { $rounded ->
    [yes] Tiefpunkt T{ $point }, gerundet
    *[no] Tiefpunkt T{ $point }
    }
analyse-maximum = { $rounded ->
    [yes] Hochpunkt H{ $point }, gerundet
    *[no] Hochpunkt H{ $point }
    }
analyse-rising = { $f } steigt streng monoton in { $intervals }.
analyse-falling = { $f } fällt streng monoton in { $intervals }.
analyse-inflections = Wendepunkte:
analyse-no-inflections = Wendepunkte: keine.
analyse-inflection = { $rounded ->
    [yes] Wendepunkt W{ $point }, gerundet
    *[no] Wendepunkt W{ $point }
    }
analyse-saddle = { $rounded ->
    [yes] Sattelpunkt S{ $point }, gerundet
    *[no] Sattelpunkt S{ $point }
    }
analyse-concave-up = Der Graph ist linksgekrümmt in { $intervals }.
analyse-concave-down = Der Graph ist rechtsgekrümmt in { $intervals }.
analyse-vertex-form = Scheitelpunktform, mit der Symmetrieachse { $axis }:
analyse-tangent = Tangente im Punkt { $point }:
analyse-descartes = Vorzeichenregel von Descartes, jede Nullstelle mit ihrer Vielfachheit gezählt:
analyse-positive-roots = { $changes ->
    [0] { $f } hat keinen Vorzeichenwechsel, also gibt es keine positive Nullstelle
    [1] { $f } hat 1 Vorzeichenwechsel, also gibt es 1 positive Nullstelle
    *[other] { $f } hat { $changes } Vorzeichenwechsel, also gibt es { $counts } positive Nullstellen
    }
analyse-negative-roots = { $changes ->
    [0] { $f } hat keinen Vorzeichenwechsel, also gibt es keine negative Nullstelle
    [1] { $f } hat 1 Vorzeichenwechsel, also gibt es 1 negative Nullstelle
    *[other] { $f } hat { $changes } Vorzeichenwechsel, also gibt es { $counts } negative Nullstellen
    }
analyse-candidates = Kandidaten für eine rationale Nullstelle: { $candidates }
analyse-bound = { $rounded ->
    [yes] Schranke von Cauchy: Der Betrag jeder Nullstelle ist kleiner als etwa { $bound }.
    *[no] Schranke von Cauchy: Der Betrag jeder Nullstelle ist kleiner als { $bound }.
    }
reason-symmetry = Vergleiche für die Symmetrie { $mirrored } mit dem Polynom und mit seinem Negativen:
reason-ends = Weit vom Ursprung überwiegt der Summand { $term } mit der höchsten Potenz.
reason-constant = { $f } ist konstant und wechselt deshalb nie das Vorzeichen.
reason-roots = Die Nullstellen lösen { $equation }:
reason-level = Notwendige Bedingung für einen Extrempunkt ist { $equation }:
reason-straight = Notwendige Bedingung für einen Wendepunkt ist { $equation }:
reason-minimum = { $test }, also liegt dort ein Tiefpunkt.
reason-maximum = { $test }, also liegt dort ein Hochpunkt.
reason-minimum-by-chart = { $test } entscheidet nichts, aber { $f } wechselt von Minus nach Plus, also liegt dort ein Tiefpunkt.
reason-maximum-by-chart = { $test } entscheidet nichts, aber { $f } wechselt von Plus nach Minus, also liegt dort ein Hochpunkt.
reason-no-turn = { $test } entscheidet nichts, aber { $f } behält das Vorzeichen, also liegt dort ein Sattelpunkt.
reason-inflection = { $test }, also liegt dort ein Wendepunkt.
reason-inflection-by-chart = { $test } entscheidet nichts, aber { $f } wechselt das Vorzeichen, also liegt dort ein Wendepunkt.
reason-no-inflection = { $test } entscheidet nichts, aber { $f } behält das Vorzeichen, also liegt dort kein Wendepunkt.
integrate-power-rule = Erhöhe jeden Exponenten um 1 und teile durch den neuen Exponenten:
integrate-constant = Jede andere Stammfunktion ist { $antiderivative } plus eine Konstante.
integrate-integral = Das Integral von { $from } bis { $to }:
integrate-pieces = { $f } wechselt bei { $changes } das Vorzeichen, also zählt jedes Stück mit seinem Betrag.
integrate-area = Der Inhalt der Fläche zwischen Graph und { $axis }-Achse von { $from } bis { $to }:
integrate-area-between = Der Inhalt der Fläche zwischen den beiden Graphen von { $from } bis { $to }:
roots-needed = hier wird eine Liste von Nullstellen gebraucht
build-from-nothing = ein Steckbrief braucht --nullstellen oder --durch oder beides
build-from-nothing-help = zum Beispiel: horner steckbrief --nullstellen '1; -2' --durch '(0|6)'
roots-one-or-two = { $written } kann für zwei Nullstellen stehen oder für eine mit Dezimalkomma
roots-decimal-commas = ein Komma zwischen Ziffern wurde als Dezimalkomma gelesen; mit einem Leerzeichen dahinter trennt es zwei Nullstellen
build-steps-limit = der Rechenweg wird höchstens bis zur Grenze von 50 Bedingungen ausgeschrieben
build-contradiction = die Bedingungen { $one } und { $other } widersprechen einander
build-against-roots = die Bedingung { $condition } widerspricht den Nullstellen, nach denen dieser Wert 0 ist
build-degree-too-low = kein Polynom vom Grad { $degree } erfüllt das alles: Dazu braucht es den Grad { $least }
build-degree-too-high = kein Polynom vom Grad { $degree } erfüllt das alles, wohl aber eines vom Grad { $least }
build-least-help = lass --grad weg
build-too-few = die Bedingungen reichen nicht: Viele Polynome vom Grad { $degree } erfüllen sie
build-too-few-help = { $missing ->
    [one] gib 1 weitere Bedingung an, etwa einen Punkt mit --durch
    *[other] gib { $missing } weitere Bedingungen an, etwa Punkte mit --durch
    }
build-root = { $count ->
    [1] { $root }
    [2] { $root } (doppelt)
    *[other] { $root } ({ $count }-fach)
    }
build-roots = Nullstellen: { $roots }
build-conjugates = Auch ihre Konjugierten sind Nullstellen.
build-conditions = Bedingungen: { $conditions }
build-condition-count = Bedingungen: { $count } wurden gelesen.
build-factors = Jede Nullstelle liefert einen Faktor, so oft, wie sie zählt:
build-unknowns = { $roots ->
    [yes] Ansatz mit einem Faktor für jede Nullstelle:
    *[no] Ansatz mit unbekannten Koeffizienten:
    }
build-system = Jede Bedingung liefert eine lineare Gleichung:
build-solution = Die Lösung ist:
build-differences = Dividierte Differenzen: Nimm den Eintrag links minus den darüber und teile durch die Spanne ihrer { $x }-Werte.
build-nested = Der letzte Eintrag jeder Zeile ist ein Koeffizient der geschachtelten Form, die das Horner-Schema von innen auswertet:
plot-in-file = Die Zeichnung steht in { $file }.
plot-not-real = ein Graph braucht reelle Zahlen
plot-not-real-help = zeichne --komplex zeigt die Nullstellen in der Zahlenebene
plot-same-twice = die beiden Polynome sind gleich, also treffen sie sich überall
plot-no-second = ein zweites Polynom lässt sich nur neben den Graphen eines ersten zeichnen
option-needs-polynomial = { $option } braucht ein Polynom, keine Ungleichung und keinen Bruch
plot-meetings = Gemeinsame Punkte der Graphen:
plot-no-meetings = Die Graphen haben keinen gemeinsamen Punkt.
plot-meeting = { $rounded ->
    [yes] { $point }, gerundet
    *[no] { $point }
    }
plot-minimum = T{ $point }
plot-maximum = H{ $point }
plot-saddle = S{ $point }
plot-inflection = W{ $point }
step-part-holds = Dieser Teil gilt in { $set }. Eine Lösung muss beide Teile erfüllen.
size-built = das Polynom, das diese Bedingungen erfüllt,
size-system = das lineare Gleichungssystem
stage-interpolating = interpolieren

## The web page
web-language-name = Deutsch
web-language = Sprache
web-needs-scripts = horner braucht JavaScript, um in deinem Browser zu laufen.
web-views = Ansichten
web-solve = Lösen
web-check = Prüfen
web-practise = Üben
web-teachers = Für Lehrkräfte
web-worksheet = Arbeitsblatt
web-grade = Klasse bewerten
web-private = Alles wird auf diesem Gerät gerechnet. Nichts, was du eingibst oder öffnest, wird verschickt.
web-lgpl = horner ist freie Software. Es nutzt GMP und MPFR, die unter der GNU LGPL stehen.
web-licences = Lizenzen
web-source = Quelltext
web-solve-title = Exakte Faktoren und Nullstellen, Schritt für Schritt
web-solve-label = Ein Polynom, eine Gleichung oder eine Ungleichung
web-examples = Oder probiere ein Beispiel
web-example-quadratic = Einen Term faktorisieren
web-example-equation = Eine Gleichung lösen
web-example-cubic = Das Horner-Schema nutzen
web-example-inequality = Eine Ungleichung lösen
web-example-letters = Mit mehreren Variablen rechnen
web-example-quintic = Nullstellen ohne Formel finden
web-result = Ergebnis
web-digits = Stellen
web-solve-for = Auflösen nach
web-steps = Rechenweg
web-table = Horner-Schema
web-curve = Kurvendiskussion
web-plot = Graph
web-plot-of = Der Graph von { $question }. Das Ergebnis und die Kurvendiskussion nennen seine Punkte.
web-point = An der Stelle
web-task = Aufgabe
web-method = Verfahren
web-automatic = Automatisch
web-copy-text = Text kopieren
web-copy-latex = LaTeX kopieren
web-copy-link = Link kopieren
web-copied = Kopiert
web-save-picture = Bild speichern
web-save-text = Als Text speichern
web-too-long = Das Ergebnis ist zu lang, um es hier zu zeigen.
web-keys = Zeichen
web-key-square = hoch zwei
web-key-cube = hoch drei
web-key-power = hoch
web-key-root = Wurzel
web-key-plus-minus = plus oder minus
web-key-open = Klammer auf
web-key-close = Klammer zu
web-key-equals = gleich
web-progress = Fortschritt
web-stop = Abbrechen
web-stopped = Die Rechnung wurde abgebrochen.
web-again = Noch einmal versuchen
web-out-of-memory = Dafür hat der Browser zu wenig Speicher. Versuche eine kleinere Aufgabe oder das Programm horner auf einem Computer.
web-too-deep = Das ist für den Browser zu tief verschachtelt. Nimm weniger Klammern oder das Programm horner auf einem Computer.
web-fault = Es gibt kein Ergebnis: Das ist zu groß für den Browser, oder horner selbst hat einen Fehler. Versuche es mit dem Programm horner am Computer, und melde uns bitte diese Eingabe.
web-not-loaded = Ein Teil der Seite ließ sich nicht laden. Prüfe die Verbindung und ob der Browser WebAssembly erlaubt.
web-file-unreadable = Die Datei lässt sich nicht lesen. Bitte noch einmal auswählen.
web-check-title = Prüfe deinen Rechenweg, Zeile für Zeile
web-question = Term oder Gleichung
web-divisor = Geteilt durch
web-working = Dein Rechenweg
web-working-placeholder = Ein Schritt pro Zeile
web-working-missing = Schreibe zuerst eine Zeile, oder hole dir einen Tipp.
web-question-missing = Trage zuerst die Aufgabe ein.
web-check-now = Prüfen
web-hint = Tipp
web-show-step = Diesen Schritt zeigen
web-line = Zeile { $number }:
web-practise-title = Übe, bis es leicht geht
web-topic = Thema
web-degree = Grad
web-by-kind = Nach Art
web-by-method = Nach Verfahren
web-solution = Lösung
web-next = Nächste Aufgabe
web-solved = Gelöst: { $count }
web-worksheet-title = Ein Arbeitsblatt mit Lösungen erstellen
web-count = Aufgaben
web-versions = Gruppen
web-worked-key = Lösungen mit Rechenweg
web-print = Drucken
web-other-numbers = Andere Zahlen
web-save-key = Schlüssel zum Bewerten speichern
web-grade-title = Die Antworten einer Klasse bewerten
web-answers = Antworten
web-answers-help = Der Export aus Google Formulare, Microsoft Forms oder Moodle, als CSV oder Arbeitsmappe
web-key = Schlüssel (optional)
web-key-help = Nötig, wenn die Überschriften die Aufgaben nicht nennen: eine Tabelle mit den Spalten Aufgabe und Polynom
web-choose-file = Datei hier ablegen oder auswählen
web-remove = Entfernen
web-sample = Mit einer erfundenen Klasse ausprobieren
web-strict = Streng: kein Runden, und keine Zahl bleibt in einem Faktor
web-with-solutions = Rückmeldungen mit Lösungen
web-summary = Übersicht
web-graded = Die Klasse ist bewertet.
web-save-workbook = Bewertete Arbeitsmappe speichern
web-save-csv = Als CSV speichern
web-save-feedback = Rückmeldungen speichern
web-saved = Gespeichert als { $name }
web-name-graded = { $stem }-bewertet
web-name-feedback = { $stem }-Rückmeldungen
web-task-name =
    { $name ->
        [solve] Lösen
        [roots] Nullstellen bestimmen
        [factor] Faktorisieren
        [expand] Ausmultiplizieren
        [divide] Dividieren
        [eval] Einen Wert berechnen
        [table] Horner-Schema aufstellen
        [taylor] Um eine Stelle entwickeln
       *[other] { $name }
    }
web-level =
    { $name ->
        [integers] Ganze Zahlen
        [fractions] Brüche
        [repeated] Mehrfache Nullstellen
        [quadratic] Mit quadratischem Faktor
        [gaps] Fehlende Potenzen, kleine Zahlen
        [sparse] Fehlende Potenzen
        [mixed] Gemischt
        [equations] Terme auf beiden Seiten
        [two-letters] Zwei Variablen
       *[other] { $name }
    }
web-mark =
    { $mark ->
        [true] richtig
        [loses-root] verliert eine Lösung
        [follows] folgerichtig nach dem Fehler darüber
        [unreadable] nicht lesbar
       *[false] falsch
    }

## The command line

stage-working = rechnen
stage-lines = Zeilen lesen
no-lines = { $name } enthält keine Zeile zum Rechnen
unknown-language = die Sprache { $code } gibt es nicht
unknown-language-help = es gibt { $codes }
unknown-word-product = wenn es ein Produkt von Buchstaben ist, schreib { $product }
differential = { $word } kann ein Integral abschließen oder ein Produkt sein
differential-help = lass es weg, oder schreib { $product }
takes-no-value = diese Option hat keinen Wert
count-needed = hier muss eine ganze Zahl ohne Vorzeichen stehen
seconds-needed = hier muss eine positive Zahl von Sekunden stehen
seed-needed = hier muss eine ganze Zahl von 0 bis 2^64 - 1 stehen
no-such-choice = { $value } steht nicht zur Wahl
choose-from = wähle { $names }
output-ending = der Dateiname muss auf { $endings } enden
no-such-command = { $word } ist kein Befehl
no-such-option = { $command } hat keine Option { $option }
see-help = mehr dazu zeigt { $call } --hilfe
option-needed = { $command } braucht { $option }
option-values = { $count ->
    [0] { $option } hat keinen Wert
    [one] { $option } braucht einen Wert
    *[other] { $option } braucht { $count } Werte
    }
options-conflict = { $one } geht nicht zusammen mit { $other }
operand-missing = { $operand } fehlt
operand-missing-help = tippe { $usage } und setze jedes Polynom in Anführungszeichen
operand-count = { $call } erwartet { $wanted } { $wanted ->
    [one] Angabe
    *[other] Angaben
    }, hat aber { $given } bekommen
quote-the-star = setze das Polynom in Anführungszeichen: Die Shell hat aus einem * Dateinamen gemacht
quote-the-polynomial = wenn es ein einziges Polynom ist, setze es in Anführungszeichen: { $line }
quote-the-spaces = tippe { $usage } und setze alles, was ein Leerzeichen enthält, in Anführungszeichen
grade-the-sheet = die Tabelle einer Klasse bewertest du mit: horner bewerte { $file }
is-a-file = { $file } ist der Name einer Datei, kein Polynom
is-a-file-help = Polynome daraus liest du mit: { $call } --datei { $file }
file-without-polynomial = --datei steht für POLY, und hier ist dafür kein Platz mehr frei
not-for-a-file = { $option } gilt für ein einzelnes Polynom, nicht für eine Datei mit mehreren
not-a-pole = Bei { $value } wird kein Nenner 0.
not-a-boundary = Bei { $root } sind die beiden Seiten nicht gleich, und kein Nenner wird 0.
stdin-twice = die Standardeingabe kann nicht zugleich die Polynome und die Antwort enthalten
check-needs-text = prüfe braucht das Polynom als Text, nicht aus einer MPSolve-Datei
ends-not-real = die Grenzen von { $option } müssen reell sein
would-overwrite = --ausgabe würde die Tabelle { $path } überschreiben
would-overwrite-help = wähle einen anderen Namen
cannot-write = { $path } lässt sich nicht schreiben: { $cause }
cannot-print = das Ergebnis lässt sich nicht ausgeben: { $cause }
line-failed = (Fehler in Zeile { $line })
no-terminal = das Terminal lässt sich nicht verwenden: { $cause }
library-opens-no-file = { $name } nennt eine Datei, und die Bibliothek öffnet keine
library-takes-no-file = { $name } ist keine Datei

## The help

usage = Aufruf: { $line } [OPTIONEN]
usage-of-program = Aufruf: horner [BEFEHL] POLY [OPTIONEN]    (allein: Eingabe im Dialog)
heading-examples = Beispiele:
heading-commands = Befehle:
heading-common-options = Optionen aller Befehle:
value-file = DATEI
value-seconds = SEKUNDEN
value-when = WANN
value-places = STELLEN
value-inner = TERM
value-task = AUFGABE
value-answer = ANTWORT
value-sheet = TABELLE
help-steps = Den Rechenweg zeigen, wie an der Tafel
help-digits = Gültige Stellen beim Runden [sonst: 15]
help-format = text, plain (ASCII), latex, markdown, html oder json
help-lang = Die Sprache, etwa de oder en [sonst: die des Systems]
help-decimal-comma = 1,000 als eins lesen und Dezimalkommas schreiben
help-decimal-point = 1,000 als tausend lesen und Dezimalpunkte schreiben
help-timeout = Ein Polynom nach dieser Zeit aufgeben
help-file = Für POLY: eines je Zeile (-: Standardeingabe) oder .pol
help-color = Farben: immer, nie oder auto
help-threads = Höchstens so viele Kerne nutzen [sonst: alle]
help-help = Diese Hilfe oder die Version zeigen (auch -h, -V)
help-solve = Exakte Faktoren, bewiesene Nullstellen, Horner-Schema und Hausaufgabenkontrolle.
help-factor = Vollständig faktorisieren
help-factor-over = Der Zahlbereich der Faktoren [sonst: Q]
help-roots = Alle Nullstellen bestimmen, auf beliebig viele gesicherte Stellen
help-roots-real = Nur die reellen Nullstellen
help-roots-between = Nur die reellen Nullstellen von A bis B, Grenzen eingeschlossen
help-eval = Den Funktionswert an einer Stelle oder an vielen berechnen
help-eval-at = Die Stelle
help-eval-points = Statt --bei: eine Stelle je Zeile (-: Standardeingabe), jede sofort beantwortet
help-eval-derivatives = Auch die ersten K Ableitungen
help-eval-count = Die Rechenschritte dreier Verfahren zählen
help-divide = Polynomdivision mit Rest
help-divide-method = horner (Horner-Schema) oder schriftlich (Polynomdivision) [sonst: horner]
help-taylor = Nach Potenzen von (x - A) entwickeln
help-taylor-at = Die Entwicklungsstelle
help-newton = Eine Nullstelle mit dem Newton-Verfahren annähern
help-newton-from = Der Startwert, reell oder komplex
help-newton-round = Jeden Schritt auf so viele Nachkommastellen runden, wie von Hand
help-expand = Ausmultiplizieren
help-expand-nested = Auch in der geschachtelten Horner-Form
help-expand-of = TERM für die Variable einsetzen
help-derive = Die Ableitung bilden
help-derive-order = Wie oft abgeleitet wird [sonst: 1]
help-gcd = Den normierten größten gemeinsamen Teiler bestimmen
help-task = faktorisieren, nullstellen, lösen, teilen, wert, taylor, ausmultiplizieren oder schema
help-strict = Gerundetes und nicht Ausgeklammertes als unvollständig werten
help-check = Eine Antwort prüfen und zeigen, wo der Fehler liegt
help-check-answer = Das Ergebnis oder der ganze Rechenweg (-: Standardeingabe)
help-check-at = Die Stelle, für wert, taylor und schema
help-check-over = Der Zahlbereich, in dem Faktoren oder Nullstellen gesucht sind
help-grade = Die Tabelle einer Klasse oder einen Formular-Export bewerten
help-grade-sheet = Eine CSV-, TSV-, .xlsx- oder .ods-Datei: aus Google Formulare, Microsoft Forms oder Moodle, oder mit den Spalten Aufgabe, Polynom und Antwort, dazu vielleicht Name, Divisor, Stelle und Zahlbereich
help-grade-output = Die Tabelle samt Bewertung und Punkten als .csv, .tsv oder .xlsx speichern
help-practice = Übungsaufgaben mit Lösungen erzeugen
help-practice-degree = Der Grad jedes Polynoms [sonst: 3; bei lösen: 2]
help-practice-count = Die Anzahl der Aufgaben [sonst: 5]
help-practice-seed = Dieselbe Nummer ergibt dasselbe Blatt [sonst: eine neue]
help-plot = Einen Graphen, zwei Graphen oder eine Ungleichung zeichnen
help-practice-level = ganz, brüche, mehrfach (mehrfache Nullstellen), quadratisch (mit Wurzeln), lücken oder lückenhaft (fehlende Potenzen), gemischt (verschiedene Verfahren), gleichungen oder zwei-variablen
help-plot-output = Als SVG-Datei speichern
help-plot-between = Den Graphen von A bis B zeigen
help-plot-complex = Alle Nullstellen in der komplexen Ebene zeigen
help-plot-newton = Die Tangenten des Newton-Verfahrens ab X0 einzeichnen
help-completions = Die Vervollständigung für eine Shell ausgeben
help-completions-shell = bash, elvish, fish, powershell oder zsh
help-man = Die Handbuchseite ausgeben
manual-name = horner - Faktoren, Nullstellen und Horner-Schema eines Polynoms
manual-description = BESCHREIBUNG
manual-commands = BEFEHLE
manual-exit-status = RÜCKGABEWERT
exit-done = Erledigt. Bei prüfe: Die Antwort ist richtig.
exit-partly = Die Antwort ist unvollständig oder falsch, oder eine Zeile ist fehlgeschlagen.
exit-bad-input = Die Eingabe oder der Aufruf ist nicht lesbar, oder die Aufgabe hat keine Lösung.
exit-gave-up = Eine Grenze oder die Frist ist überschritten, oder das Newton-Verfahren konvergiert nicht.
exit-interrupted = Abgebrochen.

## The prompt

prompt-greeting = Tippe ein Polynom, zum Beispiel x^2 - 5x + 6 oder 1; -5; 6. Mehr zeigt hilfe, und ende beendet.
prompt-on = an
prompt-setting = Eingestellt: { $name } { $value }.
prompt-bad-setting = { $name } lässt sich so nicht einstellen
prompt-bad-setting-help = so stellst du etwas ein: schritte an, komma aus, stellen 50, format latex, frist 10, sprache en
prompt-two-polynomials = die beiden Polynome lassen sich nicht auseinanderhalten
prompt-two-polynomials-help = tippe zum Beispiel: teile x^2 - 1 durch x - 1, oder: ggt x^2 - 1 und x - 1
quiz-prompt = Antwort>
prompt-no-polynomial = es gibt noch kein Polynom, mit dem sich rechnen ließe
prompt-no-polynomial-help = tippe zuerst eines, zum Beispiel x^2 - 1
size-line = die Zeile mit den eingesetzten Polynomen
prompt-help =
    Ein Polynom oder eine Liste von Koeffizienten wird gelöst, ohne Anführungszeichen.
    Ein Befehl ohne Polynom rechnet mit dem letzten.

      faktorisiere [über R]            nullstellen [reell] [zwischen 0 und 2]
      wert bei 3,5                     teile durch x-2 [methode schriftlich]
      taylor bei 1                     newton ab 1 [runde 3]
      ausmultiplizieren [mit 2t-3]     ableitung [ordnung 2]
      ggt mit x^2-1                    zeichne [komplex] [ausgabe graph.svg]
      prüfe nullstellen sind 2; -5     tipp faktorisiere [nach 2(x^2-9)]
      übe [nullstellen] [stufe gemischt] [verfahren pq-formel]

      f = x^2 - 2                      benennt ein Polynom: f(2), f'(2), zerlege f
      f(x) = 0, f'(x) = g(x)           löst, sobald f bekannt ist; f(x) := 0 benennt neu
      schritte [verfahren horner]      zeigt den Rechenweg des letzten Befehls
      schritte an, schritte aus        zeigt ihn immer
      stellen 50, format latex         außerdem: komma aus, frist 10, sprache en
      hilfe BEFEHL                     alle Optionen eines Befehls
      ende, 0 oder Strg-D              beendet; Strg-C bricht nur die Zeile ab
# Je Zeile ein Name und die Wörter dafür. Das erste bietet die Tabulatortaste an.
vocabulary =
    solve: löse lösen
    factor: faktorisiere faktorisieren zerlege zerlegen faktoren linearfaktoren
    roots: nullstellen nullstelle
    eval: wert funktionswert berechne einsetzen
    divide: teile teilen dividiere dividieren polynomdivision
    taylor: taylor entwickle
    expand: ausmultiplizieren multipliziere vereinfache
    derive: ableitung ableiten
    gcd: ggt
    check: prüfe prüfen probe
    grade: bewerte bewerten
    practice: übe üben übung
    integrate: integriere integrieren stammfunktion integral
    analyse: kurvendiskussion untersuche untersuchen
    build: steckbrief rekonstruiere
    through: durch
    area: fläche
    step: schrittweite
    plot: zeichne zeichnen schaubild
    table: schema horner-schema hornerschema tabelle
    help: hilfe
    quit: ende beenden
    solution: lösung zeige
    hint: tipp hinweis
    after: nach
    skip: überspringe überspringen
    next: weiter nächste
    sparse: lückenhaft
    mixed: gemischt
    equations: gleichungen
    two-letters: zwei-variablen
    common-factor: ausklammern
    grouping: gruppieren
    difference-of-squares: dritte-binomische
    perfect-square: binom erste-binomische zweite-binomische
    sum-of-cubes: kubensumme
    difference-of-cubes: kubendifferenz
    sum-product: vieta
    split-middle: mittelglied
    palindrome: symmetrisch
    balance: umformen äquivalenzumformung
    zero-product: nullprodukt
    take-roots: wurzelziehen
    complete-square: ergänzung quadratische-ergänzung
    quadratic-formula: abc-formel mitternachtsformel
    pq-formula: pq-formel
    long-division: polynomdivision
    distribute: ausmultiplizieren
    binomial: binomische-formeln
    collect: zusammenfassen
    on: an ein
    off: aus
    by: durch
    with: mit
    and: und
    to: bis
    is: ist sind
    answer: antwort
    at: bei stelle
    from: ab startwert
    of: mit
    subject: von
    over: über
    real: reell reelle
    between: zwischen
    derivatives: ableitungen
    points: punkte
    count: anzahl zähle
    method: methode verfahren
    long: schriftlich
    round: runde
    nested: geschachtelt
    order: ordnung
    strict: streng
    output: ausgabe
    degree: grad
    seed: nummer
    level: stufe
    integers: ganz
    fractions: brüche
    repeated: mehrfach
    quadratic: quadratisch
    gaps: lücken
    complex: komplex
    steps: schritte rechenweg
    digits: stellen
    comma: komma
    timeout: frist
    lang: sprache
    always: immer
    never: nie
    file: datei
    for: nach
    color: farbe
    threads: kerne
    decimal-comma: dezimalkomma
    decimal-point: dezimalpunkt
    key: schlüssel
    feedback: rückmeldung
    variants: varianten

## Steps

method-unknown = { $name } ist kein Verfahren
method-names = die Verfahren sind { $names }
method-does-not-fit = das Verfahren { $name } passt hier nicht: Es braucht { $needs }
method-none-fits = lass --verfahren weg
method-needs-equation = --verfahren gilt für Gleichungen mit einzelnen Lösungen, und hier ist die Antwort eine Zahlenmenge
method-others-fit =
    { $count ->
        [one] hier passt { $names }
       *[other] hier passen { $names }
    }
needs-common-factor = einen Faktor, den alle Summanden haben
needs-grouping = Gruppen von Summanden, bei denen dieselbe Klammer bleibt
needs-difference-of-squares = zwei Quadrate mit einem Minus dazwischen
needs-perfect-square = zwei Quadrate und das doppelte Produkt ihrer Basen
needs-sum-of-cubes = zwei dritte Potenzen mit einem Plus dazwischen
needs-difference-of-cubes = zwei dritte Potenzen mit einem Minus dazwischen
needs-sum-product = x^2 + px + q und zwei ganze Zahlen mit der Summe p und dem Produkt q
needs-split-middle = ax^2 + bx + c und zwei ganze Zahlen mit der Summe b und dem Produkt ac
needs-substitution = Summanden, die alle Potenzen derselben Potenz oder Klammer sind und etwas Einfacheres ergeben
needs-balance = eine Gleichung, in der es etwas umzustellen oder zu teilen gibt
needs-zero-product = eine Gleichung zwischen einem Produkt und 0
needs-take-roots = eine Gleichung, deren Unbekannte nur in einer Potenz steht
needs-complete-square = einen quadratischen Term mit linearem Glied, zum Faktorisieren einen zerlegbaren
needs-formula = einen quadratischen Term, zum Faktorisieren einen zerlegbaren
needs-palindrome = eine Gleichung vom Grad 4, 6 oder 8 mit symmetrischen Koeffizienten
needs-horner = eine einzige Variable, mindestens den Grad 2 und eine rationale Nullstelle
needs-distribute = Klammern zum Ausmultiplizieren
needs-binomial = die Potenz eines Binoms oder Summe mal Differenz derselben Terme
needs-collect = gleichartige Terme
needs-other-task = eine andere Aufgabe
working-or = oder
working-no-solution = keine Lösung
working-no-real-solution = keine reelle Lösung
operation-add = { $is_first ->
    [yes] addiere auf beiden Seiten { $what }
    *[no] addiere { $what }
    }
operation-subtract = { $is_first ->
    [yes] subtrahiere auf beiden Seiten { $what }
    *[no] subtrahiere { $what }
    }
operation-multiply = { $is_first ->
    [yes] multipliziere beide Seiten mit { $what }
    *[no] multipliziere mit { $what }
    }
operation-divide = { $is_first ->
    [yes] teile beide Seiten durch { $what }
    *[no] teile durch { $what }
    }
operation-not-zero = { $divisor } (falls das nicht 0 ist)
step-too-long = Der Rechenweg ist zu lang zum Aufschreiben. Hier ist das Ergebnis.
step-left-minus-right = Ziehe die rechte Seite von der linken ab.
step-multiply = Rechne die Produkte und Potenzen aus.
step-collect = Fasse gleichartige Terme zusammen.
step-sort = Ordne die Summanden.
step-minus-before-bracket = Ein Minus vor der Klammer dreht jedes Vorzeichen in ihr um.
step-drop-brackets = Plusklammern kannst du weglassen.
step-distribute = Multipliziere jeden Summanden in der Klammer mit dem Faktor davor.
step-distribute-brackets = Multipliziere jeden Summanden der einen Klammer mit jedem der anderen.
step-binomial =
    { $count ->
        [one] Nutze die binomische Formel { $formulas }.
       *[other] Nutze die binomischen Formeln { $formulas }.
    }
step-common-minus = Klammere −1 aus, damit der erste Summand positiv wird.
step-common-factor = Klammere den gemeinsamen Faktor { $factor } aus.
step-common-factor-of = Klammere aus { $part } den gemeinsamen Faktor { $factor } aus.
step-common-denominator = Multipliziere beide Seiten mit dem Hauptnenner { $common } und kürze.
step-grouping = Klammere gruppenweise so aus, dass jedes Mal dieselbe Klammer entsteht. Klammere dann diese aus.
step-grouping-of = Klammere in { $part } gruppenweise so aus, dass jedes Mal dieselbe Klammer entsteht. Klammere dann diese aus.
step-square-of-sum = Auf { $part } passt die erste binomische Formel: { $formula }.
step-square-of-difference = Auf { $part } passt die zweite binomische Formel: { $formula }.
step-difference-of-squares = Auf { $part } passt die dritte binomische Formel: { $formula }.
step-sum-of-cubes = { $part } ist eine Summe dritter Potenzen: { $formula }.
step-difference-of-cubes = { $part } ist eine Differenz dritter Potenzen: { $formula }.
step-perfect-cube = { $part } ist die dritte Potenz eines Binoms: { $formula }.
step-sum-product = Satz von Vieta: Suche ein Paar mit dem Produkt { $product } und der Summe { $sum }: { $one } und { $other }.
step-split-middle = Zerlege das mittlere Glied mit einem Paar, das das Produkt { $product } und die Summe { $sum } hat: { $one } und { $other }. Klammere dann aus.
step-add-and-subtract = Ergänze quadratisch: Addiere { $term } und ziehe es wieder ab.
step-by-roots = Die Nullstellen von { $part } liefern die Linearfaktoren.
step-linear-factors = Jede Nullstelle liefert einen Linearfaktor, und der Leitkoeffizient steht davor.
step-substitute = Es kommen nur Potenzen von { $meaning } vor. Substitution: Schreibe dafür { $letter }.
step-put-back = Rücksubstitution: Setze für { $letter } wieder { $meaning } ein.
step-balance-alone = Damit { $part } allein steht, { $operations }.
step-balance-zero = Damit auf einer Seite 0 steht, { $operations }.
step-balance-whole = Damit die Zahlen ganz werden, { $operations }.
step-balance-simpler = Damit die Zahlen einfacher werden, { $operations }.
step-balance-monic = Die pq-Formel braucht die Normalform, also { $operations }.
step-contradiction = Die Unbekannte fällt weg, und es bleibt eine falsche Aussage.
step-zero-product = Satz vom Nullprodukt: Ein Produkt ist genau dann 0, wenn ein Faktor 0 ist.
step-zero-power = Eine Potenz ist genau dann 0, wenn ihre Basis 0 ist.
step-square-root = Ziehe die Wurzel und denke an beide Vorzeichen.
step-cube-root = Ziehe die dritte Wurzel.
step-even-root = Ziehe die { $index }. Wurzel und denke an beide Vorzeichen.
step-odd-root = Ziehe die { $index }. Wurzel.
step-square-not-negative = Das Quadrat einer reellen Zahl ist nie negativ.
step-power-not-negative = Eine gerade Potenz einer reellen Zahl ist nie negativ.
step-others-not-real = Diese Gleichung hat { $count } Lösungen, die nicht reell sind. Sie stehen im Ergebnis.
step-complete-square = Quadratische Ergänzung: Addiere das Quadrat des halben linearen Koeffizienten, { $square }.
step-quadratic-formula = Nutze die abc-Formel { $formula }.
step-pq-formula = Nutze die pq-Formel { $formula }.
step-negative-discriminant = Die Diskriminante, also die Zahl unter der Wurzel, ist negativ.
step-palindrome = Die Koeffizienten sind symmetrisch. Teile durch { $power } und fasse paarweise zusammen.
step-reciprocal = Substitution: Schreibe { $letter } für { $sum }. Dann ist { $squares }.
step-times-unknown = Multipliziere mit { $unknown } und bringe alles auf die linke Seite.
step-whole-coefficients = Multiplizieren mit { $factor } ändert keine Nullstelle und ergibt die kleinsten ganzen Koeffizienten: { $whole }.
step-candidates-whole = Eine rationale Nullstelle muss ein Teiler von { $constant } sein. Infrage kommen { $list }.
step-candidates = Bei einer rationalen Nullstelle ist der Zähler ein Teiler von { $constant } und der Nenner ein Teiler von { $leading }. Infrage kommen { $list }.
step-candidates-too-many = Für eine rationale Nullstelle kommen zu viele oder zu große Zahlen infrage, um sie von Hand zu probieren.
step-misses = { $count ->
    [one] Der Kandidat { $misses } ist keine Nullstelle.
    *[other] Die Kandidaten { $misses } sind keine Nullstellen.
    }
step-many-misses = Die { $count } Kandidaten von { $first } bis { $last } sind keine Nullstellen.
step-try = Probiere { $root } im Horner-Schema.
step-try-again = Eine Nullstelle kann mehrfach sein. Probiere { $root } noch einmal.
step-divide-out = { $root } ist eine Nullstelle. Polynomdivision: Teile durch { $divisor }.
step-no-remainder = Der Rest ist 0, also lässt sich ein Linearfaktor abspalten.
step-no-rational-root = Keine rationale Zahl ist eine Nullstelle.
step-no-method = { $in_letters ->
    [yes] Kein Schulverfahren löst { $equation }.
    *[no] Kein Schulverfahren löst { $equation }. Die Lösungen werden berechnet.
    }
step-factors-computed = Kein Schulverfahren zerlegt das weiter. Die Faktoren werden berechnet.
step-keep-between = Behalte die Nullstellen von { $low } bis { $high }.
step-spares-table = Mit --method horner nutzt der Rechenweg stattdessen das Horner-Schema.
step-power-rule = Bilde die Ableitung gliedweise mit der Potenzregel: Aus { $power } wird { $derivative }, und eine Konstante fällt weg.
step-derive-again = Leite noch einmal ab.
step-chain-rule = Kettenregel: äußere Ableitung mal innere Ableitung.
step-put-in = Setze { $values } ein.
step-scheme = Multipliziere im Horner-Schema jede Summe mit { $point } und addiere den nächsten Koeffizienten.
step-factor-both = Faktorisiere beide Polynome.
step-shared-factors = Nimm jeden gemeinsamen Faktor so oft, wie beide ihn haben. Normiere den Leitkoeffizienten auf 1.
step-does-not-split = { $factor } ist über ℚ nicht zerlegbar: { $because }.
factor-of-degree = Der Faktor vom Grad { $degree }
because-negative = Die Diskriminante { $discriminant } ist negativ
because-no-square = Die Diskriminante { $discriminant } ist keine Quadratzahl
because-no-root = Der Grad ist { $degree }, und es gibt keine rationale Nullstelle
because-eisenstein = Das Eisenstein-Kriterium gilt für { $prime }
because-polygon = Das Newton-Polygon zu { $prime } lässt keinen Faktor zu
because-cyclotomic = Es ist das Kreisteilungspolynom der Ordnung { $order }
because-modulo = Es ist modulo { $prime } irreduzibel
because-degrees = Die Grade der Faktoren modulo { $primes } passen zu keiner gemeinsamen Zerlegung
because-recombination = Eine vollständige Suche mit dem Rechner findet keinen Faktor
prompt-calls-too-deep = die Aufrufe sind tiefer verschachtelt als die Grenze von 32
prompt-redefined = { $name } hat jetzt eine neue Bedeutung; die Gleichung löst du mit { $equation }
prompt-not-utf8 = die Zeile enthält ein Byte, das kein UTF-8 ist, und wurde samt allem danach Eingefügten verworfen
prompt-not-utf8-help = stelle das Terminal auf UTF-8, oder tippe x^2 und - in ASCII
step-known-root = { $root } ist eine Nullstelle. Spalte sie mit dem Horner-Schema ab.
step-clear-denominators = Multipliziere beide Seiten mit den Nennern.
hint-finished = Es bleibt nichts zu tun: Du bist fertig.
hint-go-back = Mach mit { $equation } weiter.
hint-sum-product = Satz von Vieta: Suche ein Paar mit dem Produkt { $product } und der Summe { $sum }.
hint-split-middle = Zerlege das mittlere Glied mit einem Paar, das das Produkt { $product } und die Summe { $sum } hat.
hint-try-in-table = Probiere sie im Horner-Schema, bis der Rest 0 ist.
hint-try-and-divide = Finde darunter eine Nullstelle und teile durch ihren Linearfaktor.
hint-no-remainder = Deine Division geht auf. Schreibe den abgespaltenen Linearfaktor auf und was daraus folgt.
hint-irreducible = Kein Verfahren passt, und keines kann passen: Schreibe, dass der Term nicht zerlegbar ist.
hint-state-result = Du musst nur noch das Ergebnis angeben.
hint-use-discriminant = Das Vorzeichen der Diskriminante sagt dir, wie viele reelle Nullstellen es gibt. Gibt es welche, setze sie in die Lösungsformel ein.
hint-divide-by-root = Du hast eine Nullstelle gefunden. Teile durch ihren Linearfaktor, mit dem Horner-Schema oder durch Polynomdivision.
hint-write-in-substitute = Schreibe die Aufgabe mit deiner neuen Variablen.
hint-beyond-school = Von hier führt kein Schulverfahren weiter. Der Rest muss berechnet werden.
hint-balance-chain = Forme alle drei Teile gleich um, bis die Variable allein in der Mitte steht. Beim Teilen durch eine negative Zahl drehen sich beide Zeichen um.
hint-set-up-table = Lege das Horner-Schema an: die Koeffizienten in eine Zeile, mit 0 für jede fehlende Potenz, und links die Stelle. Beim Teilen durch x − a ist die Stelle a. Hole den ersten Koeffizienten herunter, dann multipliziere und addiere im Wechsel.
hint-set-up-division = Teile den ersten Summanden durch den ersten des Divisors. Multipliziere den Divisor damit und ziehe das ab.
hint-divide-on = Mach mit dem Rest weiter: Teile seinen ersten Summanden durch den ersten des Divisors, multipliziere zurück und ziehe ab. Geht das nicht mehr, gib Quotient und Rest an.
hint-read-off-quotient = Lies die letzte Zeile ab: Die letzte Zahl ist der Rest, die anderen sind die Koeffizienten des Quotienten.
hint-put-in = Setze für jede Variable ihren Wert ein, negative Werte in Klammern.
hint-calculate = Rechne aus: erst Klammern, dann Potenzen, dann Punkt vor Strich.
hint-read-off-value = Die letzte Summe in deinem Schema ist der Funktionswert.
hint-read-off-zeros = Das Vorzeichen kann nur wechseln, wo ein Faktor 0 ist. Bestimme diese Stellen.
hint-table-again = Wiederhole das Schema mit jeder Summenzeile ohne ihre letzte Zahl. Diese letzten Zahlen sind die Koeffizienten, vom absoluten Glied aufwärts.
hint-compare-sides = Vereinfache beide Seiten und bringe die Unbekannte nach links. Bleibt eine wahre oder eine falsche Aussage?
hint-divide-each-term = Teile jeden Summanden einzeln: Teile die Zahlen und subtrahiere die Exponenten.
hint-clear-denominators = Bestimme die Definitionsmenge: Wo ein Nenner 0 wird, liegt nie eine Lösung. Multipliziere dann beide Seiten mit dem Hauptnenner.
hint-split-chain = Die Kette besteht aus zwei Ungleichungen. Löse jede für sich und bilde die Schnittmenge.
hint-multiply-out = Löse die Klammern auf und fasse auf jeder Seite zusammen.
hint-sort-terms = Bringe die Terme mit der Variablen auf die eine Seite und die Zahlen auf die andere.
hint-divide-and-turn = Teile durch den Koeffizienten der Variablen. Ist er negativ, dreht sich das Ungleichheitszeichen um.
hint-zero-side = Bringe alles auf eine Seite, sodass auf der anderen 0 steht.
hint-one-fraction = Bringe alles auf eine Seite und auf den Hauptnenner. Multipliziere nicht mit einem Nenner, denn er kann negativ sein.
hint-find-zeros = Das Vorzeichen kann nur an einer Nullstelle wechseln. Bestimme die Nullstellen. Gibt es keine, zeigt ein einziger Testwert das Vorzeichen.
hint-find-zeros-and-poles = Das Vorzeichen kann nur wechseln, wo der Zähler oder der Nenner 0 ist. Bestimme diese Stellen.
hint-sign-chart = Wenn du alle Stellen hast, an denen das Vorzeichen wechseln kann, setze aus jedem Intervall einen Testwert ein. Prüfe dann, welche Ränder zur Lösungsmenge gehören.
help-hint = Den nächsten Schritt nach dem bisherigen Rechenweg nennen
value-working = RECHENWEG
help-hint-working = Der bisherige Rechenweg (-: Standardeingabe)
help-hint-method = Zu diesem Verfahren hinführen
help-practice-method = Aufgaben zu diesem Verfahren, etwa ausklammern oder pq-formel
practice-no-exercises = zur Aufgabe { $task } gibt es keine Übungen mit { $options }
practice-other-tasks = nimm die Aufgabe { $tasks }
practice-too-small = das braucht mindestens den Grad { $least } und mindestens eine Aufgabe
practice-too-large = ein Blatt hat die Grenze von Grad 12 und 10 000 Aufgaben
practice-idle-option = { $option } wirkt hier nicht, weil das Verfahren die Form jeder Aufgabe bestimmt
practice-does-not-split = bei Grad 2 hat keine Aufgabe der Stufe quadratisch rationale Faktoren; nimm die Aufgabe nullstellen oder --stufe gemischt
practice-repeats =
    { $count ->
        [one] 1 Aufgabe wiederholt eine frühere
       *[other] { $count } Aufgaben wiederholen frühere
    }, weil diese Stufe so wenige hat; mit --stufe lückenhaft, --stufe gemischt oder --verfahren wiederholt sich keine
practice-heading = Aufgaben (Nummer { $seed })
practice-answers = Lösungen
practice-by-method = Verfahren: { $method }.
practice-variant = { $heading }, Gruppe { $letter }
practice-variants-limit = möglich sind 1 bis 26 Gruppen, mit der Grenze von insgesamt 1000 Aufgaben
quiz-words = Tippe deinen Rechenweg Zeile für Zeile oder nur das Ergebnis. Außerdem gibt es tipp, lösung, weiter und ende.
quiz-right-so-far = Bis hier richtig.
quiz-try-again = Versuch es noch einmal.
quiz-next-row = Jetzt die nächste Zeile des Schemas.
quiz-next = Mit weiter kommt die nächste Aufgabe, mit einer leeren Zeile hörst du auf.
quiz-score = Ergebnis: { $solved } von { $count } gelöst, { $alone } ohne Tipp und ohne Fehler.
method-title =
    { $name ->
        [common-factor] Ausklammern
        [grouping] gruppenweises Ausklammern
        [difference-of-squares] dritte binomische Formel
        [perfect-square] erste oder zweite binomische Formel
        [sum-of-cubes] Summe dritter Potenzen
        [difference-of-cubes] Differenz dritter Potenzen
        [sum-product] Satz von Vieta
        [split-middle] Zerlegen des mittleren Glieds
        [substitution] Substitution
        [balance] Äquivalenzumformungen
        [zero-product] Satz vom Nullprodukt
        [take-roots] Wurzelziehen
        [complete-square] quadratische Ergänzung
        [quadratic-formula] abc-Formel
        [pq-formula] pq-Formel
        [palindrome] Substitution von x + 1/x
        [horner] Horner-Schema
        [long-division] Polynomdivision
        [distribute] Ausmultiplizieren
        [binomial] binomische Formeln
        [collect] Zusammenfassen
       *[other] { $name }
    }
help-practice-variants = So viele gleich schwere Fassungen des Blatts: A, B, …
help-practice-output = Auch den Schlüssel für horner bewerte schreiben, als .csv oder .tsv
call-takes-other-list = die Liste in { $name } enthält nicht die Koeffizienten mit der höchsten Potenz zuerst
call-takes-other-list-help = schreibe nur die Koeffizienten, die höchste Potenz zuerst; für Nullstellen gibt es horner steckbrief --nullstellen
lines-picture = { $is_rule ->
    [yes] dieser Strich kann ein Bruchstrich sein
    *[no] diese Zahlen können die Exponenten der Zeile darunter sein
    }
lines-picture-help = schreibe alles in eine Zeile, mit ^ für eine Potenz und / für einen Bruch
lines-apart = diese Zeile kann die vorige fortsetzen oder ein eigenes Polynom sein
lines-apart-help = verbinde die Zeilen mit einem Rechenzeichen, oder gib mit --datei ein Polynom je Zeile an
cross-or-x = nach diesem × fehlt ein Faktor; vielleicht ist ein x gemeint
help-method = Den Rechenweg mit diesem Verfahren zeigen, etwa ausklammern, pq-formel oder horner
