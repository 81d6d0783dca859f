### Every sentence of horner, in Fluent (projectfluent.org). docs/architecture.md says how to add one, or a language.

## Lists and places

list-and = { $others } and { $last }
list-or = { $others } or { $last }
in-place = { $place }: { $message }
place-line = { $name }, line { $line }
label-error = error:
label-note = note:
label-help = help:
# The habits of schools: `yes` or `no`.
notation-decimal-comma = no
notation-solution-set = no
notation-brackets-turned = no
notation-bar-in-point = no
notation-quotient-in-line = no
notation-pq-formula = no
sign-gcd = gcd

## Limits and stopping

too-large = { $what } would be larger than the limit of 64 MiB
degree-limit = the degree is above the limit of 1,000,000
derivatives-limit = the number of derivatives is above the limit of 1,000,000
digits-zero = the number of digits must be at least 1
digits-limit = the number of digits is above the limit of 10,000,000
run-interrupted = interrupted
run-timeout = no result within the timeout of { $seconds } s
own-fault = this met a fault in horner itself
own-fault-help = please report the input
leave-out-steps = leave out --steps
size-product = the product
size-quotient = the quotient
size-sum = the sum
size-power = the power
size-root = the root
size-number = the number
size-list = the list
size-polynomial = the polynomial
size-result = the result
size-value = the value
size-derivative = the derivative
size-steps = the written-out steps
stage-counting = counting
stage-plotting = plotting

## Numbers and roots

size-denominator = the denominator without its roots
size-precision = the precision that these roots need
size-coefficients = the coefficients at the precision needed
size-roots = the roots to this many digits
stage-isolating = isolating roots
stage-refining = refining roots
division-by-zero = division by zero
angle-not-real = cos and sin take real numbers here
acos-outside = acos takes a number from -1 to 1
digits-unsure = the digits of a number cannot be made sure within the limit on precision
zero-undecided = a number cannot be told from zero: it is zero to thousands of digits, but there is no proof
resolvent-without-root = the resolvent cubic has no positive root
no-real-factors = a polynomial with coefficients that are not real has no factors over R
no-real-factors-help = factor it over C
roots-not-apart = the roots could not be told apart within the limit on iterations

## Polynomials and factors

stage-modular = factoring modulo a prime
stage-lifting = lifting factors
stage-recombining = recombining factors
stage-rational-roots = rational roots
gcd-limit = the greatest common divisor is too large to be found
count-limit = --count really runs the naive way, and so has a limit of degree 5,000
lifting-limit = the degree and the coefficients are too large together to be factored
recombining-limit = there are too many factors modulo every prime to recombine them
no-prime = no prime below 2^31 keeps the factors apart

## Newton's method

newton-flat = f'(x) = 0 at x = { $x }, so the tangent never meets the axis{ $never_real ->
    [yes] ; besides, f has no real root, and from a real start the iteration stays real
    *[no] {""}
    }
newton-never-real = f has no real root, and from a real start the iteration stays real
newton-cycle = the iteration runs in a cycle: { $points }
newton-long-cycle = the iteration runs in a cycle of { $count } steps
newton-diverges = the iteration diverges: x runs away from every root
newton-unsettled = the iteration does not settle
newton-better-start = the start --from { $start } converges
newton-part-undecided = a part of the root cannot be told from zero within the limit on precision
newton-of-zero = every number is a root of 0
newton-of-constant = a constant has no root
stage-iterating = iterating
stage-doubling = doubling the precision

## Reading a polynomial

root-of-variable = a root of the variable is not a polynomial
angle-of-variable = a trigonometric function of the variable is not a polynomial
missing-after = { $is_exponent ->
    [yes] an exponent is missing after { $before }
    *[no] a number, a variable or a bracket is missing after { $before }
    }
missing-between = { $is_exponent ->
    [yes] an exponent is missing between { $before } and { $after }
    *[no] a number, a variable or a bracket is missing between { $before } and { $after }
    }
put-number-in = to work in { $kept }, put a number in for { $other }
write-one-of = write { $choices }
list-or-number = { $written } may be the coefficients { $list } or the number { $numbers }
read-decimal-point = the point in { $number } was read as a decimal point
read-domain = { $domain } was not read; --real leaves out the roots that are not real
read-grouping-points = the points in { $number } were read as grouping thousands
read-grouping-space = a space between digits was read as grouping thousands
decimal-or-whole = { $written } may be the decimal { $decimal } or the whole number { $whole }
decimal-or-whole-help = write { $decimal } or { $whole }, or choose with --decimal-comma or --decimal-point
odd-commas = these commas are neither a decimal comma nor groups of thousands
odd-commas-help = a list of coefficients has no variable in it, as in 1,1,-4,-4
number-has-variable = a number is needed here, without a variable
number-is-word = a number is needed here, and { $word } is not one
prime-on-bracket = a derivative is not worked out while reading
prime-on-bracket-help = leave the ' out, and use horner derive
at-function-value = { $name } is the polynomial's value, not its variable
at-function-value-help = to find where it has that value, solve the equation
number-needed = a number is needed here
variable-in-denominator = a polynomial has no variable in a denominator
variable-in-denominator-help = for a quotient and a remainder, type: horner divide '{ $dividend }' '{ $divisor }'
variable-in-exponent = a polynomial has no variable in an exponent
exponent-not-rational = an exponent must be a whole number or a fraction
factorial-not-whole = only a whole number has a factorial
exponent-not-whole = an exponent must be a whole number
exponent-negative = a negative exponent divides by the variable, which a polynomial does not
exponent-takes-root = the variable's exponent must be a whole number: this one takes a root of it
zero-to-zero = 0^0 has no value
what-a-polynomial-is = a polynomial has only sums of numbers times whole powers of the variable
nesting-limit = brackets or powers are nested deeper than the limit of 1,000
read-outside-denominator = { $fraction }{ $factor } was read as ({ $fraction })*{ $factor }, with { $factor } outside the denominator
letter-or-times = this { $letter } may be the variable with the exponent { $written }, or a sign for times
read-lost-superscript = digits right after { $letter } were read as its exponent, as in { $letter }2 for { $letter }^2
read-mixed-number = { $written } was read as the mixed number { $value }
root-index = the index of a root must be a positive whole number
read-as-list = two numbers with their signs attached were read as a list of coefficients
list-commas = the commas with no space after them may separate coefficients or be decimal commas
list-commas-help = separate with ; as in 0,5; 2, or choose with --decimal-comma or --decimal-point
list-empty-entry = the list has an empty entry
list-empty-entry-help = write 0 for a power that is absent
euler-unknown = Euler's number is not known here: put a decimal in for e
unit-is-i = the imaginary unit is written i
two-variables = { $first } and { $second } are two letters, but this works only in one variable
use-same-letter = use the same letter in both polynomials
nothing-to-read = there is nothing to read
nothing-to-read-help = type a polynomial, such as x^2 - 1
did-you-mean = did you mean { $text }?
missing-before = something is missing before { $after }
variable-with-index = here the variable is one letter, with no index
variable-with-index-help = for a power, write x^2
leave-out-label = leave out the number of the exercise
closes-no-bracket = this { $written } closes no bracket
second-equals = an equation has only one =
is-inequality = this is an inequality, not a polynomial
is-inequality-help = to solve it, give it to horner without a command
absolute-value = an absolute value is not a polynomial
plus-minus = { $written } stands for two polynomials
plus-minus-help = choose + or -
dots-ambiguous = the dots may stand for repeating digits, or for something left out
dots-ambiguous-help = write it in full, or as a fraction, or as in 0.\overline{"{"}3{"}"}
separator-inside = { $written } cannot stand inside an expression
separator-inside-help = a decimal comma has no space after it; give several polynomials one a line, with --file
stray-point = this point belongs to no number
stray-point-help = to multiply, write { $product }
stray-sign = { $written } has no meaning in a polynomial
latex-unknown = the LaTeX command { $word } is not known here
other-function = { $name } is a function that a polynomial cannot hold
unknown-word = { $word } is neither a variable nor a known function
unknown-word-help = a variable is one letter; in a product of more than three, write * between them
never-closed = this { $opening } is never closed
closed-by-other = { $opening } is closed by { $closing }
mixed-or-product = { $whole } { $fraction } may be the mixed number { $whole } + { $fraction } or the product
repeating-or-product = { $decimal }({ $digits }) may be a repeating decimal or a product
operator-missing = an operator is missing before { $after }
power-or-product = { $written } may be the power { $power } or the product { $product }
two-decimal-marks = a number has at most one decimal mark
repeating-before-mark = repeating digits belong after the decimal mark
text-limit = the text is longer than the limit of 64 MiB
empty-side = one side of the equation is empty
read-equation = the equation was read as its left side minus its right side
read-same-variable = { $upper } and { $lower } were read as the same variable
e-ambiguous = with e as the variable, { $written } may be { $term } or { $power }

## Reading a file

standard-input = standard input
cannot-read = cannot read { $name }: { $cause }
io-not-found = there is no such file
io-folder = it is a folder
io-denied = permission denied
io-full = the disk is full
file-utf32 = { $name } is in UTF-32
file-archive = { $name } is a workbook or an archive, not text
file-binary = { $name } is not text
pol-surplus = { $surplus ->
    [one] { $surplus } number after the declared count was ignored
    *[other] { $surplus } numbers after the declared count were ignored
    }
save-as-text = save it as CSV or as UTF-8 text
read-code-page = { $name } is not UTF-8, so it was read as Windows-1252
file-limit = { $name } is longer than the limit of 64 MiB
line-limit = the line is longer than the limit of 64 MiB
heading-skipped = line { $line } of { $name } was skipped as a heading
several-columns = the heading names several columns, but only one can be read
several-columns-help = save that column alone
cell-error = the cell holds the spreadsheet's error { $cell }
cell-bracketed = in a spreadsheet, { $cell } may be { $size } or -{ $size }
cell-bracketed-help = save negative numbers with a minus
workbook-damaged = the workbook is damaged ({ $cause })
several-sheets = { $path } has several sheets with answers, and only { $name } was read
column-missing = { $path } has no column named { $names }
column-missing-help = the header row needs task, polynomial and answer, and may have student, divisor, at and over; or one column for each question, as forms export it
column-twice = { $path } has two columns named { $name }
spoiled-formula = a formula's error
spoiled-date = a date
pol-unsupported = this file holds { $kind }, not a polynomial's coefficients
pol-unsupported-help = only MPSolve's dense and sparse monomial files can be read
pol-program = the name of a user program
pol-secular = a secular equation
pol-chebyshev = a Chebyshev series
pol-no-header = an MPSolve header such as dri or Degree=5; is missing
pol-no-option = { $option } is not an MPSolve option
pol-no-degree = the header has no Degree= with a whole number
pol-power-twice = the power { $power } is listed twice
pol-power-above = the power { $power } is above the degree { $degree }
pol-ends = the file ends where { $wanted } should be
pol-not-whole = { $wanted } must be a whole number
pol-header = a header
pol-precision = the precision
pol-degree = the degree
pol-terms = the number of terms
pol-power = a power
pol-coefficient = a coefficient
pol-denominator = a denominator
pol-zero-denominator = a denominator is zero
pol-not-number = { $word } is not a number
cell-spoiled = the spreadsheet turned the cell under { $heading } into { $what }: { $cell }
cell-spoiled-help = format the column as text, and type the cell again
row-too-long = the row has more cells than the header
row-too-long-help = put quotes around a cell that holds the separator
row-empty-skipped = { $name }, line { $line } is empty and was skipped, so the values below it move up
polynomial-missing = the polynomial is missing
stage-grading = grading
io-no-folder = there is no such folder

## A class

workbook-damaged-help = open it in a spreadsheet, and save it again as .xlsx, .ods or .csv
workbook-part-missing = this is no whole workbook: its part { $part } is missing or cut short
workbook-limit = the workbook unpacks to more than the limit of 256 MiB, or has cells outside a sheet
workbook-limit-help = save the sheet with the answers as a file of its own
workbook-locked = the workbook has a password
workbook-locked-help = save a copy without one
workbook-binary = an .xls file is read without its fractions, places and superscripts; save it as .xlsx if it has any
workbooks-left-out = this build of horner was made without workbooks
sheets-hidden = { $count ->
    [one] the sheet { $names } of { $path } is hidden, and was not read
    *[other] the sheets { $names } of { $path } are hidden, and were not read
    }
sheets-hidden-help = unhide the one with the answers
sheet-empty = { $path } has no rows
spoiled-time = a time
quoted = “{ $text }”
place-row = { $name }, row { $row }
columns-found = { $count ->
    [0] no column for answers
    [one] one column for answers: { $names }
    *[other] { $count } columns for answers: { $names }
    }
no-questions = no heading of { $path } sets a question; it has { $found }
no-questions-help = give the questions with --key, in a sheet with the columns task and polynomial
column-no-question = the column { $name } was not graded, since it sets no question
column-not-graded = the column { $name } cannot be graded without --key
wording-word = the word “{ $word }” may change what is asked
wording-task = the sentence does not name just one task
wording-formulas = it is not clear what each formula in the sentence is for
wording-help = name the task and the polynomial in columns of their own, as a key does
key-empty = the key { $path } has no questions
key-unused = { $path } sets its own questions row by row, and so takes no --key
key-count = { $key } has { $questions ->
    [one] one question
    *[other] { $questions } questions
    }, but { $path } has { $found }
key-count-help = give the key a column named column, with the heading that each question belongs to
key-column-missing = other rows name their column, but this one does not
key-column-again = the column { $name } has a question already
key-column-unknown = { $path } has no column named { $name }; it has { $found }
key-variant-missing = other rows name their variant, but this one does not
key-disagrees = the key has another polynomial than the heading { $name }; the key was used
variant-missing = the row names no variant
variant-unknown = the key has no variant { $name }
variant-help = the variants are { $names }
variant-column-help = the key has several variants, so each row must say which one it answers
points-needed = { $text } is not a number of points
sheet-not-written = the sheet cannot be written: { $cause }
overlong-sheet = Long cells
overlong-cell = (too long for one cell: see row { $row } of the sheet { $sheet })
heading-task = task
heading-polynomial = polynomial
heading-answer = answer
heading-variant = variant
heading-row = row
heading-student = student
heading-question = no.
heading-column = column
heading-read = question
heading-reason = why
heading-verdict = verdict
heading-finding = finding
heading-findings = findings
heading-points = points
heading-of = of
heading-earned = points earned
heading-commonest = commonest miss
heading-times = times
heading-answers = answers
heading-slip = slip
graded-correct = correct
graded-incomplete = incomplete
graded-wrong = wrong
graded-unreadable = unreadable
graded-error = error
task-name = { $task }
report-look = For you to look at
report-answers = Answers
report-questions = Questions
report-pupils = By pupil
report-hardest = Hardest questions
report-slips = Commonest slips
report-legend = ? needs your look, and has no points yet; – was not answered.
report-total = Correct: { $correct } of { $count ->
    [one] 1 answer
    *[other] { $count } answers
    }.
share-of = { $part } of { $whole }
pupil-in-row = (row { $row })
pupil-unnamed = (no name)
question-unreadable = The question cannot be read: { $cause }.
page-title = Feedback
page-points = Points: { $earned } of { $possible }
page-question = Question { $number } ({ $points })
page-written = You wrote:
page-not-graded = Your teacher will look at this one.
page-no-answer = You gave no answer.
notation-a4-paper = no
label-not-factored = not factored
label-factor-splits = a factor splits further
label-constant-in-factor = a number is left in a factor
label-constant-off = off by a constant factor
label-product-differs = another polynomial
label-sign-flipped = signs flipped
label-missing-root = a root is missing
label-not-a-root = not a root
label-multiplicity = wrong multiplicity
label-rounded = rounded
label-outside-domain = outside the domain
label-value-differs = wrong value
label-quotient-differs = wrong quotient
label-remainder-differs = wrong remainder
label-remainder-too-large = the remainder divides further
label-not-finished = not finished
label-cell = a wrong cell in the table
label-wrong-x0-sign = the point with the wrong sign
label-missing-zero = no 0 for an absent power
label-subtracted = subtracted in the table
label-dropped-minus = a minus dropped
label-power-of-sum = the power of a sum, term by term
label-leading-coefficient = not divided by the leading coefficient
label-powers-too-high = the quotient's powers are too high
label-missing-factorial = not divided by the factorials
label-step = a false step
label-lost-root = a root lost on the way
label-end-included = an end wrongly included or left out
label-sign-reversed = the inequality reversed
label-interval-differs = another interval
label-unreadable = unreadable
label-no-answer = no answer
label-or-number = { $written } may be the label of the exercise or a number
label-or-number-help = leave out a label, and write a number without its point
help-grade-key = The questions of an export: a sheet with task and polynomial, and maybe divisor, at, over, points, column and variant
help-grade-feedback = Write a page for each pupil, as .html, .tex or .md; --steps adds the solutions

## Several letters

letters-irrational = with several letters, factors are found only where the coefficients are rational
size-work = the work on this many terms of such a degree
stage-multiplying = multiplying out
letters-limit = there are more letters than the limit of 26
letter-needed = one letter is needed here, and { $written } is not one
letter-given-twice = { $letter } is given two values
declared-letter-absent = the name declares the variable { $declared }, but the polynomial has only other letters
index-not-whole = an index is a whole number up to 65535, as in x_1
index-or-exponent = in { $letter }{ $written }, the { $written } may be an index or an exponent
value-or-product = { $written } may be the value of a function, or a product
value-or-product-help = write out the polynomial that { $name } stands for, or write { $product }
read-e-as-letter = e was read as a letter, not as Euler's number
read-capital-i = I was read as the imaginary unit
read-two-letters = { $upper } and { $lower } were read as two different letters
read-power-of-ten = { $written } was read as a number with a power of ten
read-as-factor = { $name } before a bracket was read as a factor, not as a function
stage-cases = telling the cases apart
help-for = Among several letters, take this one as the variable
main-unclear = it is not clear whether the variable is { $choices }
main-unclear-help = add { $options }
main-absent = { $main } does not occur in the polynomial
one-value-needed = { $option } takes one value here, for the main variable
option-takes-one-variable = { $option } works only with one variable
option-takes-one-variable-help = put numbers in for the other letters, or leave out { $option }
centre-has-main = the centre cannot depend on the variable { $main }
division-has-fractions = the divisor does not divide exactly, and its leading coefficient in { $main } is no number, so the quotient would be no polynomial
division-has-fractions-help = to divide in the variable { $letter }, add --for { $letter }
divide-term-by-term = Divide each term on its own:
eval-others-first = With { $values } put in, the scheme in { $main } is:
gcd-by-factors = Take each factor that both have, with the lower of its two powers:
gcd-common-number = The coefficients also share the number { $number }. With it, the greatest common factor is { $whole }.
letters-binomial = The real roots of { $factor } are given by { $root }.
letters-unsolved = No formula is given for the factor { $factor }, of degree { $degree } in { $main }.
letters-conditions = This holds for { $conditions }.
exception-all = For { $case }, every { $main } is a root.
exception-equation = For { $case }, what is left is { $equation }.
exception-none = For { $case }, what is left is { $equation }, which has no solution.
exception-roots = For { $case }, what is left is { $equation }, so { $roots }.
cases-heading = Counting each real root once:
cases-every = every { $parameter }
cases-all = every { $main } is a root for { $values }
cases-none = no root for { $values }
cases-never = no root for any { $parameter }
cases-count = { $count ->
    [one] 1 root
    *[other] { $count } roots
    } for { $values }
read-cleared = the equation was multiplied by its denominators
inequality-takes-one-variable = an inequality is solved only in one variable
inequality-takes-one-variable-help = put numbers in for the other letters

## Checking an answer

task-needs = the task { $task } needs { $what }
task-needs-divisor = a divisor
task-needs-point = a point: --at X, or the column at
task-missing = the task is missing
task-unknown = { $shown } is not a task
task-unknown-help = the tasks are { $tasks }
task-names-factor = factorise, factorize, factors, factoring, factorisation, factorization
task-names-roots = root, zeros, zeroes, solutions
task-names-divide = division, long division, synthetic division
task-names-eval = evaluate, value
task-names-taylor = shift
task-names-expand = multiply, multiply out, simplify
task-names-table = horner, scheme
task-names-solve = equation, inequality
check-divisor-has-letters = the quotient would have letters below the line
check-letters-not-rational = roots with a parameter are judged only for rational coefficients
ask-factor = Factor { $f }.
ask-roots = Find the roots of { $f }.
ask-solve = Solve { $equation }.
ask-divide = Divide { $f } by { $divisor }.
ask-eval = Find { $value } for { $f }.
ask-taylor = Write { $f } in powers of { $base }.
ask-expand = Multiply out { $polynomial }.
ask-table = Write the Horner table of { $f } at { $at }.
ask-solve-for = Solve { $equation } for { $letter }.
ask-simplify = Simplify { $polynomial }.
ask-eval-letters = Find the value of { $polynomial } for { $values }.
your-answer = Your answer: { $answer }
solution-heading = Solution
echo-irreducible = irreducible
echo-everything = all numbers
echo-division = quotient { $quotient }; remainder { $remainder }
echo-no-roots = no roots
echo-multiple-root = { $root } (multiplicity { $count })
verdict-correct = Correct.
verdict-incomplete = Not finished yet.
verdict-wrong = Not right.
verdict-wrong-line = The result is right, but line { $line } is not.
verdict-unreadable = The answer cannot be read.
unreadable = The reason: { $cause }.
unreadable-with-help = The reason: { $cause } ({ $help }).
answer-empty = the answer is empty
answer-lines-limit = the working has more lines than the limit of 10,000
answer-size-limit = the answer is longer than the limit of 1 MiB
answer-plus-minus-limit = one side has more ± than the limit of 4
answer-names-limit = one side has more names than the limit of 6,400
answer-radicals-limit = the working has more roots of letters than the limit of 8
answer-empty-side = nothing stands after the { $sign }
answer-unknown-word = the word { $word } is not known
answer-unknown-word-help = leave it out, or put a remark behind a |
answer-unknown-letter = the question has no { $letter }, and the working does not say what it stands for
answer-unknown-letter-help = use the question's letters, or start with a line such as { $letter } = x^2
answer-multiplicity-not-whole = a multiplicity is a whole number
answer-slash = this / may divide, or stand between two roots
answer-slash-help = put a ; between roots
answer-missing-brackets = it is not clear how far this fraction or root reaches
answer-missing-brackets-help = put brackets, as in (1+2)/(x-3) and √(4+5)
answer-missing-bar = this may belong to the side, or say what is done next
answer-missing-bar-help = put a | before an operation, as in 2x = 8 | :2
answer-beyond-polynomials = a letter stands where no polynomial has one
answer-stray-number = this number stands alone, and it is not clear what it is
answer-stray-number-help = give it a name, as in x = 2 or D = 1, or leave it out
answer-condition = this holds only for some values, and the question sets no such condition
answer-condition-help = leave it out, or put it behind a |
answer-columns = a multiplication in columns is not read
answer-columns-help = write the products side by side, as in x(x+3) + 2(x+3)
answer-stack = a fraction on several lines is not read
answer-stack-help = write it on one line, as in x = (-6 ± 8)/2
answer-part = this may be a part of the polynomial, or a slip in the whole
answer-part-help = say which part it is, as in x(x+3) = x^2+3x
answer-root-index = this number may multiply the root, or be its index
answer-root-index-help = write ∛27 or 27^(1/3) for a cube root
answer-no-equation = the task has no equation to solve
answer-no-division = there is no division that this could belong to
answer-two-remainders = the quotient already has a remainder in it
answer-table-rows = a table has two or three rows, but this has one
answer-table-rows-help = put each row on a line of its own, or write // between rows
answer-table-point = the table does not show the number that it multiplies by
answer-table-point-help = write it before a bar, as in 2 | 1 -5 6
list-more = { $count } more
in-constant-term = in the constant term
in-terms =
    { $count ->
        [one] in the term with { $powers }
       *[other] in the terms with { $powers }
    }
in-terms-and-constant =
    { $count ->
        [one] in the term with { $powers } and in the constant term
       *[other] in the terms with { $powers } and in the constant term
    }
merit-quotient = The quotient is right.
merit-value = It has the right value.
merit-division = Divisor times quotient plus remainder is the polynomial.
merit-equal = It is equal to the polynomial.
merit-roots =
    { $count ->
        [one] { $roots } is a root.
       *[other] { $roots } are roots.
    }
merit-solutions =
    { $count ->
        [one] { $roots } is a solution.
       *[other] { $roots } are solutions.
    }
merit-factors =
    { $count ->
        [one] { $factors } is a factor.
       *[other] { $factors } are factors.
    }
working-follows = From here on, every line follows.
working-slips-again = This does not follow from the lines above.
finding-step =
    { $follows ->
        [yes] Line { $line }: { $comment } The rest follows from it.
       *[no] Line { $line }: { $comment } A later line does not follow from it.
    }
finding-step-result = Line { $line }: { $comment } The result is right all the same.
finding-in-line = Line { $line }: { $comment }
lost-by-dividing = Dividing by { $factor } loses a root. Take it out as a factor instead.
lost-plus-minus = The ± is missing, so a root gets lost.
lost-somehow = From here on, one case is left out.
equation-differs = This equation has other solutions than the one before it.
equation-differs-in = This differs from the equation before it { $terms }.
sides-differ = This is not equal to what stands before it.
untrue = This does not hold.
quantity-differs = That is not the value of { $letter }.
pair-differs = The two numbers need another sum or product.
not-a-solution = { $value } does not solve the equation in { $letter }.
not-a-factor = { $factor } is not a factor.
misrounded = { $value } is close, but its last digit is off. Check the rounding.
division-line =
    { $is_product ->
        [yes] This is not the next term of the quotient times the divisor.
       *[no] This is not what is left after subtracting the line above.
    }
false-solution = { $value } makes a denominator 0, so it must be ruled out.
end-is-pole = At { $end } a denominator is 0, so that number is no solution.
end-included =
    { $is_solution ->
        [yes] Look at { $end } again: it is a solution too.
       *[no] Look at { $end } again: it is no solution.
    }
sign-reversed = These are the numbers for which the opposite inequality holds. Try one of them in the question.
interval-differs =
    { $is_solution ->
        [yes] Try { $probe }: it solves the inequality, but you leave it out.
       *[no] Try { $probe }: you include it, but it does not solve the inequality.
    }
two-bounds = A ± does not work in an inequality. Find where the sides are equal, then test between and beyond those points.
chart-differs = A sign in this row is wrong. Put in one number from each interval.
no-result = All of it is true, but none of it is the result yet.
undone = { $value } is right, but it is not worked out.
not-all = Those are solutions, but there are more.
still-a-sum = It is still a sum, and a factorization is a product.
factor-has-fraction = It divides by a letter somewhere, but each factor must be a polynomial.
factor-splits = { $factor } splits further over { $over }.
constant-in-factor = { $constant } can be pulled out of { $factor }.
constant-off = It is right up to a number: it multiplies out to { $ratio } times the polynomial.
no-polynomial = It is not equal to any polynomial.
coefficient-differs = The coefficient is wrong { $terms }.
terms-differ = It is wrong { $terms }.
product-differs = It multiplies out to { $product }, which is wrong { $terms }.
sum-is-off = Your two numbers have the right product, but not the right sum.
factor-signs = Check the signs in { $factors }.
factor-signs-rule = Check the sign in { $factors }: the root { $root } belongs to the factor { $factor }.
root-signs = Check the sign of { $roots }: the factor { $factor } gives the root { $root }.
missing-rational-roots =
    { $count ->
        [one] { $count } rational root is missing.
       *[other] { $count } rational roots are missing.
    }
missing-real-roots =
    { $count ->
        [one] { $count } real root is missing.
       *[other] { $count } real roots are missing.
    }
missing-real-solutions =
    { $count ->
        [one] { $count } real solution is missing.
       *[other] { $count } real solutions are missing.
    }
missing-roots =
    { $count ->
        [one] { $count } root is missing.
       *[other] { $count } roots are missing.
    }
missing-solutions = These are solutions, but there are more.
denied-root = There is a solution, though.
not-a-root = { $root } is not a root.
not-a-root-since = { $root } is not a root, since { $probe }.
not-a-solution-of-equation = { $root } does not solve the equation: put it in, and the sides differ.
multiplicity-differs = { $root } has multiplicity { $actual }, not { $stated }.
rounded-coarsely = It is rounded too coarsely: give the exact value, or at least two places.
rounded = The decimals are correctly rounded, but they are not exact.
outside-domain = It uses numbers from outside { $over }, but the task stays within { $over }.
other-point = It names the point { $point }, but another one is asked for.
quotient-differs = The quotient first goes wrong { $terms }.
remainder-misplaced = The remainder belongs over the whole divisor.
remainder-differs = The remainder is not right: check the last step.
remainder-missing = The remainder is missing.
remainder-too-large = The remainder can be divided further: its degree must be below the divisor's.
value-differs = That is not the value. Check each product and sum, and their signs.
not-yet-in-powers = It is not yet a sum of powers of { $base }, each power once.
not-yet-one-number = It is not yet worked out.
not-yet-filled-in = The table is right so far, but some cells are still empty.
not-yet-multiplied-out = It is not yet multiplied out, with like terms collected.
cell-differs =
    { $follows ->
        [yes] The first wrong cell is in row { $row }, column { $column }. { $rule } The rest follows correctly from it.
       *[no] The first wrong cell is in row { $row }, column { $column }. { $rule } There is another slip after it.
    }
cell-in-line = Column { $column } is wrong. { $rule }
cell-rule-top = Row 1 holds the coefficients from the highest power down, with 0 for an absent one.
cell-rule-product = It should be the previous entry of the row below, times the number on the left.
cell-rule-sum = It should be the entry at the top plus the product for this column.
cell-empty-reading = the cell is empty
slip-centre-sign = A sign is turned round: run the table with { $right }, and write powers of { $divisor }.
slip-point-sign = This is what one gets with { $wrong } in place of { $right }.
slip-divisor-sign = This is what one gets with { $wrong } in the table. For the divisor { $divisor }, multiply by { $right } and add.
slip-divisor-signs = This is what one gets with the signs of the divisor's lower terms turned round.
slip-missing-zero = This is what one gets without the 0 for an absent power. Every power needs its column.
slip-subtracted = The columns were subtracted, but in Horner's scheme they are added.
slip-dropped-minus = This is what one gets without the minus { $terms }.
slip-minus-before-bracket = A minus before a bracket changes the sign of every term in it.
slip-power-of-sum = The mixed terms are missing: { $power } is not { $powers }.
slip-leading-coefficient = The quotient must still be divided by the divisor's leading coefficient.
slip-powers-too-high = Every power in the quotient is one too high: dividing lowers the degree.
slip-factorials = These are the derivatives. Divide the one of order { $order } by { $factorial }.
slip-sign-kept = { $term } changed sides, but kept its sign.
slip-subtracted-once =
    { $is_left ->
        [yes] You subtracted { $term } on the left, but not on the right.
       *[no] You subtracted { $term } on the right, but not on the left.
    }
slip-added-once =
    { $is_left ->
        [yes] You added { $term } on the left, but not on the right.
       *[no] You added { $term } on the right, but not on the left.
    }
slip-divided-once =
    { $is_left ->
        [yes] You divided the left side by { $number }, but not the right.
       *[no] You divided the right side by { $number }, but not the left.
    }
slip-multiplied-once =
    { $is_left ->
        [yes] You multiplied the left side by { $number }, but not the right.
       *[no] You multiplied the right side by { $number }, but not the left.
    }
slip-term-not-divided = You divided by { $number }, but left one term out.
slip-term-not-multiplied = You multiplied by { $number }, but left one term out.
slip-not-distributed = The factor before a bracket multiplies every term in it.
slip-root-of-sum = A root cannot be taken term by term: { $root } is not { $roots }.
slip-root-not-taken = You took the root on one side, but not on the other.
slip-inverted = The fraction is upside down: divide by the number in front of the variable.
slip-cube-sign = In the formulas for cubes, the middle sign of the long factor is the opposite of the sign in the short one.
slip-added = You added the line above, but it is subtracted.
slip-formula-start = The formula starts with { $term }: check that sign.
slip-formula-radicand = Check the sign of { $term } under the root.
slip-negative-square = The square of a negative number is positive.
slip-formula-denominator = The formula divides by { $term }.
slip-formula-not-monic = This formula needs a 1 in front of the square: divide the equation first.
slip-relation-kept = You multiplied or divided by a negative number, so the inequality sign must turn round.
slip-relation-turned = The inequality sign turns round only when you multiply or divide by a negative number.
answer-unclear-words = it is not clear what these words claim
answer-unclear-words-help = leave them out, or put a remark behind a |
answer-states-nothing = the answer states nothing
answer-set-unclear = it is not clear which numbers this means
answer-set-unclear-help = write an interval as in (1, 2] or ]1; 2], or an inequality as in 1 < x <= 2
answer-other-quantity = this is about something that the task does not ask for
answer-opener = this = says that the line is equal to the side above it
answer-opener-help = start a new equation without it

## Results

irreducible-over = irreducible over { $domain }
multiplicity = multiplicity { $count }
no-roots = There are no roots.
no-real-roots = There are no real roots.
no-roots-between = There are no roots from { $low } to { $high }.
roots-not-real = Complex roots:
coefficients-outside = the coefficients are not all { $letter ->
    [R] rational
    *[C] real
    }
coefficients-outside-help = use --over { $letter }
step-table-rounded = Long entries are shown rounded to { $digits } digits.
step-divide-monic-first = The divisor is { $product }. Divide by { $monic } first:
step-divide-by-leading = Then divide { $quotient } by { $leading }. The remainder stays as it is.
divide-quotient = quotient: { $quotient }
divide-remainder = remainder: { $remainder }
euclid-rule = Divide, then divide the divisor by the remainder, until that is 0:
euclid-result = The last divisor, divided by its leading coefficient, is the result.
step-eval-double-row = { $point } is a root of { $quadratic }. Divide by that, in real numbers:
step-eval-same-value = The remainder { $remainder } has the same value there as { $f }.
eval-passes = The remainder of pass { $pass }, times { $factorial }, is the derivative of order { $order }.
count-method = method
count-multiplications = multiplications
count-additions = additions
step-taylor-coefficients = The remainders, from the bottom up, are the coefficients:
step-taylor-derivatives = Times { $factorials } and so on, from the top down, they are the derivatives:
newton-at = At { $point }:
newton-rounded = The table is rounded to { $places } { $places ->
    [one] place
    *[other] places
    }.
newton-sped-up = Near the end the root acted as one of multiplicity { $multiplicity }, so those steps were taken { $multiplicity } times as long.
newton-exact = an exact root
newton-proved = a root; every digit is proved
newton-deflate = Divide by { $divisor }:
newton-rest = What is left, { $rest }, gives:
count-naive = each power on its own
count-powers = running powers
count-horner = Horner's scheme
long-division-limit = long division is written out up to a limit of degree 500
long-division-limit-help = use --method horner
gcd-of-zeros = every polynomial divides 0, so 0 and 0 have no greatest common divisor
no-such-domain = the numbers to work over are Q, R or C
polynomial-is-zero = the polynomial is 0: every number is a root, and it has no factorization

## Inequalities and curves

denominator-zero = a denominator is 0 for every value of the variable
relation-missing = an equation or an inequality is needed here
comparison-side-empty = nothing stands on one side of this sign
chain-too-long = a chain has at most two inequalities, and no =
condition-unread = this is neither a point nor a condition
condition-unread-help = write points as (0, 6), and conditions as f(1) = 2 or f'(0) = 0
point-unclear = it is not clear where this point's first coordinate ends
point-unclear-help = put | between the two, as in (1,5|2)
conditions-two-names = all conditions must be on the same function
order-limit = the order of a derivative in a condition is above the limit of 1,000
order-term = O(…) stands for the rest of a series, which is no polynomial
order-term-help = leave it out, or write O*(…) for a product
read-only-a-point = { $name } was read as a name only: what kind of point it is takes a condition such as f'(1) = 0
read-label = { $label } was read as the label of the exercise
read-closing-factor = { $bracket } was read as a factor; leave it out if it is a number or a unit
read-derivative-name = { $name } was read only as a name, and the polynomial after it is called f here
read-first-argument = only the first argument was read, not { $ignored }
read-j = j was read as the imaginary unit
read-comma-in-line = { $name }, line { $line }: { $cell } was read as one number with a decimal comma, and so are its like. If these are two columns, keep one; if not, say --decimal-comma
point-not-real = a real number is needed here
signs-not-real = the coefficients must be real here: numbers that are not real have no sign and no order
build-no-conjugates = the rational conjugates of this root are not found: that takes a short sum of square roots
build-no-conjugates-help = leave out --over Q
word-and = and
value-list = LIST
value-language = CODE
value-conditions = CONDITIONS
help-analyse = Discuss the curve: symmetry, roots, turning and inflection points
help-tangent = Add the tangent at X
help-build = Find the polynomial with given roots, points or derivatives
help-build-roots = Its roots, as in 2, -1 (mult. 2), 3i
help-build-through = Points such as (0,6), or conditions such as f'(1)=0
help-build-degree = Its degree (default: the least that is possible)
help-build-over = Add the conjugate roots that Q or R needs, or none for C (default: R)
help-integrate = Find the antiderivative, an integral and an area
help-integrate-between = The integral from A to B, and the area there
help-eval-between = In place of --at: a table of values from A to B
help-eval-step = The step of that table (default: 1)
help-plot-area = Shade the area from A to B
stage-points = turning and inflection points
table-step-zero = with a step of 0 the table would never end
table-limit = the table would have more rows than the limit of 100,000
table-limit-help = take a larger --step
step-poles = Rule out the values that make a denominator 0:
step-poles-named = No denominator may be 0, so { $exclusions }.
step-two-parts = Both parts of the chain must hold:
step-tidy-sides = Simplify each side:
step-clear-fractions = To get whole numbers, multiply both sides by { $factor }:
step-sort-terms = Bring the terms with the variable to the left, and the numbers to the right:
step-divide-by-coefficient = Divide by the coefficient:
step-divide-and-turn = Divide by the coefficient. Dividing by a negative number turns the sign round:
step-zero-side = Bring everything to the left side:
step-one-fraction = Bring everything to the left side, over one denominator:
step-two-zero-sides = Both parts of the chain must hold. In each, bring everything to the left side:
step-factor-left = Factor the left side:
step-zeros = The sign can change only where the left side is 0:
step-zeros-and-poles = The sign can change only where the numerator or the denominator is 0:
step-one-sign = The left side has the same sign everywhere:
step-sign-chart = Draw the sign chart, and read the solutions from its last row:
step-sign-chart-with-poles = Draw the sign chart, and read the solutions from its last row. A pole is never one:
step-false-solution = The false solution { $solution } makes a denominator 0, and is left out.
step-no-solution = There is no solution.
all-solve = Every real number is a solution.
step-ends-rounded = Ends that have no short exact form are rounded to { $digits } digits.
analyse-even = Symmetry: about the { $axis }-axis, since { $rule }.
analyse-odd = Symmetry: about the origin, since { $rule }.
analyse-no-symmetry = Symmetry: neither about the { $axis }-axis nor about the origin.
analyse-ends = End behaviour: { $left } as { $leftwards }, and { $right } as { $rightwards }.
analyse-intercept = The graph meets the { $axis }-axis at { $point }.
analyse-roots = Real roots:
analyse-no-roots = Real roots: none.
analyse-crosses = { $count ->
    [1] { $root }, where the graph crosses the axis
    *[other] { $root }, multiplicity { $count }, where the graph flattens and crosses the axis
    }
analyse-touches = { $root }, multiplicity { $count }, where the graph touches the axis
analyse-positive = { $f } is positive on { $intervals }.
analyse-negative = { $f } is negative on { $intervals }.
analyse-extrema = Turning points:
analyse-no-extrema = Turning points: none.
analyse-minimum = { $rounded ->
    [yes] local minimum at about { $point }
    *[no] local minimum at { $point }
    }
analyse-maximum = { $rounded ->
    [yes] local maximum at about { $point }
    *[no] local maximum at { $point }
    }
analyse-rising = { $f } rises on { $intervals }.
analyse-falling = { $f } falls on { $intervals }.
analyse-inflections = Inflection points:
analyse-no-inflections = Inflection points: none.
analyse-inflection = { $rounded ->
    [yes] inflection at about { $point }
    *[no] inflection at { $point }
    }
analyse-saddle = { $rounded ->
    [yes] saddle point at about { $point }
    *[no] saddle point at { $point }
    }
analyse-concave-up = The graph is concave up on { $intervals }.
analyse-concave-down = The graph is concave down on { $intervals }.
analyse-vertex-form = Vertex form, with the axis of symmetry { $axis }:
analyse-tangent = Tangent at { $point }:
analyse-descartes = Descartes' rule of signs, with each root counted by its multiplicity:
analyse-positive-roots = { $changes ->
    [0] { $f } has no change of sign, so there is no positive root
    [1] { $f } has 1 change of sign, so there is 1 positive root
    *[other] { $f } has { $changes } changes of sign, so there are { $counts } positive roots
    }
analyse-negative-roots = { $changes ->
    [0] { $f } has no change of sign, so there is no negative root
    [1] { $f } has 1 change of sign, so there is 1 negative root
    *[other] { $f } has { $changes } changes of sign, so there are { $counts } negative roots
    }
analyse-candidates = Candidates for a rational root: { $candidates }
analyse-bound = { $rounded ->
    [yes] Cauchy's bound: every root is less than about { $bound } in absolute value.
    *[no] Cauchy's bound: every root is less than { $bound } in absolute value.
    }
reason-symmetry = For the symmetry, compare { $mirrored } with the polynomial and with its negative:
reason-ends = Far from the origin, the leading term { $term } outweighs all others.
reason-constant = { $f } is constant, so its sign never changes.
reason-roots = The roots solve { $equation }:
reason-level = The graph can turn only where { $equation }:
reason-straight = The bend can change only where { $equation }:
reason-minimum = { $test }, so there is a minimum.
reason-maximum = { $test }, so there is a maximum.
reason-minimum-by-chart = { $test } decides nothing, but { $f } goes from negative to positive, so there is a minimum.
reason-maximum-by-chart = { $test } decides nothing, but { $f } goes from positive to negative, so there is a maximum.
reason-no-turn = { $test } decides nothing, but { $f } keeps its sign, so there is a saddle point.
reason-inflection = { $test }, so there is an inflection point.
reason-inflection-by-chart = { $test } decides nothing, but { $f } changes its sign, so there is an inflection point.
reason-no-inflection = { $test } decides nothing, but { $f } keeps its sign, so there is no inflection point.
integrate-power-rule = Raise each exponent by 1, and divide by the new exponent:
integrate-constant = Every other antiderivative is { $antiderivative } plus a constant.
integrate-integral = The integral from { $from } to { $to }:
integrate-pieces = { $f } changes its sign at { $changes }, so each piece counts with its absolute value.
integrate-area = The area between the graph and the { $axis }-axis, from { $from } to { $to }:
integrate-area-between = The area between the two graphs, from { $from } to { $to }:
roots-needed = a list of roots is needed here
roots-one-or-two = { $written } may be two roots, or one with a decimal comma
roots-decimal-commas = a comma between digits was read as a decimal comma; put a space after it to separate two roots
build-from-nothing = build needs --roots, or --through, or both
build-from-nothing-help = for example: horner build --roots '1, -2' --through '(0, 6)'
build-steps-limit = the working is written out for at most 50 conditions, which is the limit
build-contradiction = the conditions { $one } and { $other } contradict each other
build-against-roots = the condition { $condition } contradicts the roots, by which that value is 0
build-degree-too-low = no polynomial of degree { $degree } meets all this: it takes degree { $least }
build-degree-too-high = no polynomial of degree { $degree } meets all this, but one of degree { $least } does
build-least-help = leave out --degree
build-too-few = the conditions are too few: many polynomials of degree { $degree } meet them
build-too-few-help = { $missing ->
    [one] give 1 more condition, such as a point with --through
    *[other] give { $missing } more conditions, such as points with --through
    }
build-root = { $count ->
    [1] { $root }
    *[other] { $root } (multiplicity { $count })
    }
build-roots = Roots: { $roots }
build-conjugates = Their conjugates are roots too.
build-conditions = Conditions: { $conditions }
build-condition-count = Conditions: { $count } were read.
build-factors = Each root gives a factor, as often as it counts:
build-unknowns = { $roots ->
    [yes] Each root gives a factor, and the rest is not known yet:
    *[no] Start from unknown coefficients:
    }
build-system = Each condition gives a linear equation:
build-solution = The solution is:
build-differences = Divided differences: take the entry on the left minus the one above that, and divide by the span of their { $x }-values.
build-nested = The last entry of each row is a coefficient of the nested form, which Horner's scheme evaluates from the inside:
plot-in-file = The plot is in { $file }.
plot-not-real = a graph needs real numbers
plot-not-real-help = plot --complex shows the roots in the plane
plot-same-twice = the two polynomials are the same, so they meet everywhere
plot-no-second = a second polynomial can be drawn only beside the graph of a first
option-needs-polynomial = { $option } takes a polynomial, not an inequality or a fraction
plot-meetings = The graphs meet at:
plot-no-meetings = The graphs do not meet.
plot-meeting = { $rounded ->
    [yes] about { $point }
    *[no] { $point }
    }
plot-minimum = min { $point }
plot-maximum = max { $point }
plot-saddle = saddle { $point }
plot-inflection = infl. { $point }
step-part-holds = This part holds on { $set }. A solution must meet both parts.
size-built = the polynomial that meets these conditions
size-system = the linear system
stage-interpolating = interpolating

## The web page
web-language-name = English
web-language = Language
web-needs-scripts = horner needs JavaScript to run in your browser.
web-views = Views
web-solve = Solve
web-check = Check
web-practise = Practise
web-teachers = For teachers
web-worksheet = Worksheet
web-grade = Grade a class
web-private = Everything is worked out on this device. Nothing that you type or open is sent anywhere.
web-lgpl = horner is free software. It uses GMP and MPFR, which are under the GNU LGPL.
web-licences = Licences
web-source = Source code
web-solve-title = Exact factors and roots, step by step
web-solve-label = A polynomial, an equation or an inequality
web-examples = Or try an example
web-example-quadratic = Factor a quadratic
web-example-equation = Solve an equation
web-example-cubic = Use Horner's table
web-example-inequality = Solve an inequality
web-example-letters = Work with several letters
web-example-quintic = Find roots that no formula gives
web-result = Result
web-digits = Digits
web-solve-for = Solve for
web-steps = Steps
web-table = Horner's table
web-curve = Curve discussion
web-plot = Graph
web-plot-of = The graph of { $question }. The result and the curve discussion give its points in words.
web-point = At the point
web-task = Task
web-method = Method
web-automatic = Automatic
web-copy-text = Copy text
web-copy-latex = Copy LaTeX
web-copy-link = Copy link
web-copied = Copied
web-save-picture = Save picture
web-save-text = Save as text
web-too-long = The result is too long to show here.
web-keys = Signs
web-key-square = squared
web-key-cube = cubed
web-key-power = to the power of
web-key-root = square root
web-key-plus-minus = plus or minus
web-key-open = opening bracket
web-key-close = closing bracket
web-key-equals = equals
web-progress = Progress
web-stop = Stop
web-stopped = The work was stopped.
web-again = Try again
web-out-of-memory = The browser has too little memory for this. Try a smaller task, or the program horner on a computer.
web-too-deep = This is nested too deeply for the browser. Use fewer brackets, or the program horner on a computer.
web-fault = There is no result: this is too large for the browser, or met a fault in horner itself. Try the program horner on a computer, and please report this input.
web-not-loaded = A part of the page could not be loaded. Check the connection, and that the browser allows WebAssembly.
web-file-unreadable = The file cannot be read. Choose it again.
web-check-title = Check your working, line by line
web-question = Question
web-divisor = Divided by
web-working = Your working
web-working-placeholder = One step on each line
web-working-missing = Write a line first, or ask for a hint.
web-question-missing = Fill in the question first.
web-check-now = Check
web-hint = Hint
web-show-step = Show this step
web-line = Line { $number }:
web-practise-title = Practise until it is easy
web-topic = Topic
web-degree = Degree
web-by-kind = By kind
web-by-method = By method
web-solution = Solution
web-next = Next exercise
web-solved = Solved: { $count }
web-worksheet-title = Make a worksheet with its key
web-count = Exercises
web-versions = Versions
web-worked-key = Work the solutions out in the key
web-print = Print
web-other-numbers = Other numbers
web-save-key = Save the key for grading
web-grade-title = Grade the answers of a class
web-answers = Answers
web-answers-help = The export of Google Forms, Microsoft Forms or Moodle, as CSV or workbook
web-key = Key (optional)
web-key-help = Needed if the headings do not state the questions: a sheet with the columns task and polynomial
web-choose-file = Drop a file here, or choose one
web-remove = Remove
web-sample = Try a made-up class
web-strict = Strict: no rounding, and no number left in a factor
web-with-solutions = Feedback with solutions
web-summary = Summary
web-graded = The class is graded.
web-save-workbook = Save graded workbook
web-save-csv = Save as CSV
web-save-feedback = Save feedback pages
web-saved = Saved as { $name }
web-name-graded = { $stem }-graded
web-name-feedback = { $stem }-feedback
web-task-name =
    { $name ->
        [solve] Solve
        [roots] Find the roots
        [factor] Factor
        [expand] Multiply out
        [divide] Divide
        [eval] Find a value
        [table] Write Horner's table
        [taylor] Shift to a point
       *[other] { $name }
    }
web-level =
    { $name ->
        [integers] Whole numbers
        [fractions] Fractions
        [repeated] Repeated roots
        [quadratic] With a quadratic factor
        [gaps] Absent powers, small numbers
        [sparse] Absent powers
        [mixed] Mixed
        [equations] Terms on both sides
        [two-letters] Two letters
       *[other] { $name }
    }
web-mark =
    { $mark ->
        [true] right
        [loses-root] loses a root
        [follows] follows from the slip above
        [unreadable] cannot be read
       *[false] wrong
    }

## The command line

stage-working = working
stage-lines = reading lines
no-lines = { $name } has no line to work on
unknown-language = there is no language { $code }
unknown-language-help = the languages are { $codes }
unknown-word-product = if it is a product of letters, write { $product }
differential = { $word } may close an integral, or be a product
differential-help = leave it out, or write { $product }
takes-no-value = it takes no value
count-needed = a whole number without a sign is needed
seconds-needed = a positive number of seconds is needed
seed-needed = a whole number from 0 to 2^64 - 1 is needed
no-such-choice = { $value } is not among the choices
choose-from = choose { $names }
output-ending = the file's name must end in { $endings }
no-such-command = { $word } is not a command
no-such-option = { $command } has no option { $option }
see-help = see { $call } --help
option-needed = { $command } needs { $option }
option-values = { $count ->
    [0] { $option } takes no value
    [one] { $option } needs a value
    *[other] { $option } needs { $count } values
    }
options-conflict = { $one } cannot be used with { $other }
operand-missing = { $operand } is missing
operand-missing-help = type { $usage }, with each polynomial in quotes
operand-count = { $call } takes { $wanted } { $wanted ->
    [one] argument
    *[other] arguments
    }, but got { $given }
quote-the-star = put the polynomial in quotes: the shell has turned a * into the names of files
quote-the-polynomial = if it is one polynomial, put it in quotes: { $line }
quote-the-spaces = type { $usage }, with quotes around anything that has a space in it
grade-the-sheet = to grade a class's sheet, type: horner grade { $file }
is-a-file = { $file } is the name of a file, not a polynomial
is-a-file-help = to read polynomials from it, type: { $call } --file { $file }
file-without-polynomial = --file stands in for POLY, and here there is none left for it
not-for-a-file = { $option } is for one polynomial, not for a file of them
not-a-pole = No denominator is 0 at { $value }.
not-a-boundary = At { $root } the two sides are not equal, and no denominator is 0.
stdin-twice = standard input cannot hold both the polynomials and the answer
check-needs-text = check takes its polynomial as text, not from an MPSolve file
ends-not-real = the ends of { $option } must be real
would-overwrite = --output would overwrite the sheet { $path }
would-overwrite-help = choose another name
cannot-write = cannot write { $path }: { $cause }
cannot-print = cannot write the result: { $cause }
line-failed = (line { $line } failed)
no-terminal = cannot use the terminal: { $cause }
library-opens-no-file = { $name } names a file, and the library opens none
library-takes-no-file = { $name } is not a file

## The help

usage = Usage: { $line } [OPTIONS]
usage-of-program = Usage: horner [COMMAND] POLY [OPTIONS]    (alone: the prompt)
heading-examples = Examples:
heading-commands = Commands:
heading-common-options = Options of every command:
value-file = FILE
value-seconds = SECONDS
value-when = WHEN
value-places = PLACES
value-inner = INNER
value-task = TASK
value-answer = ANSWER
value-sheet = SHEET
help-steps = Show the work, as a teacher would write it
help-digits = Significant digits when rounding [default: 15]
help-format = text, plain (ASCII), latex, markdown, html or json
help-lang = The language, such as en or de [default: the locale's]
help-decimal-comma = Read 1,000 as one, and print decimal commas
help-decimal-point = Read 1,000 as a thousand, and print decimal points
help-timeout = Give up on a polynomial after this time
help-file = For POLY: one a line (- is stdin), or a .pol file
help-color = always (if given alone), never or auto
help-threads = The most threads to use [default: all cores]
help-help = Print this help, or the version (also -h, -V)
help-solve = Exact factors, proved roots, Horner tables and homework checks.
help-factor = Factor completely
help-factor-over = The numbers that the factors may use [default: Q]
help-roots = Find all roots, to any number of proved digits
help-roots-real = Only the real roots
help-roots-between = Only the real roots from A to B, both included
help-eval = Evaluate at a point, or at each reading of a stream
help-eval-at = The point
help-eval-points = In place of --at: one point a line (- is stdin), answered as read
help-eval-derivatives = Also the first K derivatives
help-eval-count = Count the operations of three ways to evaluate
help-divide = Divide with remainder
help-divide-method = horner (the default), or long to write it out
help-taylor = Write in powers of (x - A)
help-taylor-at = The centre
help-newton = Run Newton's method
help-newton-from = The starting value, real or complex
help-newton-round = Round each step to this many places, as by hand
help-expand = Multiply out
help-expand-nested = Also in Horner's nested form
help-expand-of = Put INNER in for the variable
help-derive = Take the derivative
help-derive-order = How often to derive [default: 1]
help-gcd = Find the monic greatest common divisor
help-task = factor, roots, solve, divide, eval, taylor, expand or table
help-strict = Count rounding and common factors as incomplete
help-check = Judge an answer, and say where the slip is
help-check-answer = The result or the whole working (- is stdin)
help-check-at = The point, for eval, taylor and table
help-check-over = The numbers that factors or roots are asked for in
help-grade = Grade a class's sheet, or the export of a form
help-grade-sheet = A CSV, TSV, .xlsx or .ods file: one from Google Forms, Microsoft Forms or Moodle, or one with the columns task, polynomial and answer, and maybe student, divisor, at and over
help-grade-output = Write the sheet with its verdicts and points, as .csv, .tsv or .xlsx
help-practice = Make exercises with their answers
help-practice-degree = The degree of each polynomial [default: 3; for solve: 2]
help-practice-count = How many exercises [default: 5]
help-practice-seed = The same seed gives the same sheet [default: a new one]
help-plot = Draw a graph, two graphs, or an inequality
help-practice-level = integers, fractions, repeated, quadratic, gaps or sparse; mixed (methods), equations or two-letters
help-plot-output = Write an SVG file
help-plot-between = Show the graph from A to B
help-plot-complex = Show all roots in the complex plane
help-plot-newton = Add the tangents of Newton's method from X0
help-completions = Print a shell's completion file
help-completions-shell = bash, elvish, fish, powershell or zsh
help-man = Print the manual page
manual-name = horner - factors, roots and Horner tables of a polynomial
manual-description = DESCRIPTION
manual-commands = COMMANDS
manual-exit-status = EXIT STATUS
exit-done = Done. For check, the answer is correct.
exit-partly = The answer is incomplete or wrong, or some line or row failed.
exit-bad-input = The input or the usage cannot be read, or the task has no answer.
exit-gave-up = A limit, the timeout, or Newton's method does not converge.
exit-interrupted = Interrupted.

## The prompt

prompt-greeting = Type a polynomial, such as x^2 - 5x + 6 or 1,-5,6. Type help for more, or quit to leave.
prompt-on = on
prompt-setting = { $name } is now { $value }.
prompt-bad-setting = { $name } cannot be set to that
prompt-bad-setting-help = the settings are as in: steps on, comma off, digits 50, format latex, timeout 10, lang de
prompt-two-polynomials = the two polynomials cannot be told apart
prompt-two-polynomials-help = type as in: divide x^2 - 1 by x - 1, or gcd x^2 - 1 with x - 1
quiz-prompt = answer>
prompt-no-polynomial = there is no polynomial to work on yet
prompt-no-polynomial-help = type one first, such as x^2 - 1
size-line = the line with its names put in
prompt-help =
    A polynomial or a list of coefficients is solved. No quotes are needed.
    A command with no polynomial works on the last one.

      factor [over R]            roots [real] [between 0 and 2]
      eval at 3,5                divide by x-2 [method long]
      taylor at 1                newton from 1 [round 3]
      expand [nested] [of 2t-3]  derive [order 2]
      gcd with x^2-1             plot [complex] [output graph.svg]
      check roots is 2, -5       hint factor [after 2(x^2-9)]
      practice [roots] [level mixed] [method grouping]

      f = x^2 - 2                names a polynomial: f(2), f'(2), factor f
      f(x) = 0, f'(x) = g(x)     solves, once f is known; f(x) := 0 names anew
      steps [method horner]      shows the work of the last command
      steps on, steps off        shows it always
      digits 50, format latex    also: comma on, timeout 10, lang de
      help COMMAND               all options of a command
      quit, 0 or Ctrl-D          leaves; Ctrl-C ends only the current line
# Each line has a name, and other words that the prompt takes for it. The first is the one that Tab offers.
vocabulary =
    factor: factorize factorise
    roots: zeros
    eval: evaluate
    divide: div
    expand: simplify
    derive: diff derivative differentiate
    integrate: antiderivative integral
    build: interpolate
    plot: graph
    subject: of
    solution: show
    help: ?
    quit: exit
    lang: language

## Steps. `check` skips a line that is one of the sentences whose keys start with step-.

method-unknown = { $name } is not a method
method-names = the methods are { $names }
method-does-not-fit = { $name } does not fit here: it needs { $needs }
method-none-fits = leave out --method
method-needs-equation = --method is for equations with single solutions, and the answer here is a set of numbers
method-others-fit =
    { $count ->
        [one] the method that fits is { $names }
       *[other] the methods that fit are { $names }
    }
needs-common-factor = a factor that all terms have
needs-grouping = groups of terms that leave the same bracket
needs-difference-of-squares = two squares with a minus between them
needs-perfect-square = two squares and twice the product of their bases
needs-sum-of-cubes = two cubes with a plus between them
needs-difference-of-cubes = two cubes with a minus between them
needs-sum-product = x^2 + px + q, and two whole numbers with the sum p and the product q
needs-split-middle = ax^2 + bx + c, and two whole numbers with the sum b and the product ac
needs-substitution = terms that are all powers of one power or bracket, and that leave something simpler
needs-balance = an equation with something to move or to divide by
needs-zero-product = an equation between a product and 0
needs-take-roots = an equation whose unknown stands in one power only
needs-complete-square = a quadratic with a linear term, and for factors one that splits
needs-formula = a quadratic, and for factors one that splits
needs-palindrome = an equation of degree 4, 6 or 8 whose coefficients read the same from both ends
needs-horner = one letter, a degree of 2 or more, and a rational root
needs-distribute = brackets to multiply out
needs-binomial = a power of a sum of two terms, or a sum times the difference of the same terms
needs-collect = like terms
needs-other-task = another task
working-or = or
working-no-solution = no solution
working-no-real-solution = no real solution
operation-add = { $is_first ->
    [yes] add { $what } to both sides
    *[no] add { $what }
    }
operation-subtract = { $is_first ->
    [yes] subtract { $what } from both sides
    *[no] subtract { $what }
    }
operation-multiply = { $is_first ->
    [yes] multiply both sides by { $what }
    *[no] multiply by { $what }
    }
operation-divide = { $is_first ->
    [yes] divide both sides by { $what }
    *[no] divide by { $what }
    }
operation-not-zero = { $divisor } (if that is not 0)
step-too-long = The steps are too long to write out, so here is the result.
step-left-minus-right = Take the left side minus the right.
step-multiply = Work out the products and powers.
step-collect = Collect like terms.
step-sort = Put the terms in order.
step-minus-before-bracket = A minus before a bracket turns every sign in it.
step-drop-brackets = Nothing multiplies the brackets, so leave them out.
step-distribute = Multiply each term in the bracket by the factor before it.
step-distribute-brackets = Multiply each term of one bracket by each term of the other.
step-binomial =
    { $count ->
        [one] Use the binomial formula { $formulas }.
       *[other] Use the binomial formulas { $formulas }.
    }
step-common-minus = Pull out a minus, so that the first term is positive.
step-common-factor = Pull out the common factor { $factor }.
step-common-factor-of = Pull the common factor { $factor } out of { $part }.
step-common-denominator = Multiply both sides by the common denominator { $common }, and cancel.
step-grouping = Group the terms so that each group leaves the same bracket, and pull that out.
step-grouping-of = Group the terms of { $part } so that each group leaves the same bracket, and pull that out.
step-square-of-sum = { $part } is a perfect square: { $formula }.
step-square-of-difference = { $part } is a perfect square: { $formula }.
step-difference-of-squares = { $part } is a difference of squares: { $formula }.
step-sum-of-cubes = { $part } is a sum of cubes: { $formula }.
step-difference-of-cubes = { $part } is a difference of cubes: { $formula }.
step-perfect-cube = { $part } is a perfect cube: { $formula }.
step-sum-product = Find a pair with the product { $product } and the sum { $sum }: { $one } and { $other }.
step-split-middle = Split the middle term by a pair with the product { $product } and the sum { $sum }: { $one } and { $other }. Then group.
step-add-and-subtract = Add { $term } to complete a square, and take it away again.
step-by-roots = The roots of { $part } give its factors.
step-linear-factors = Each root gives a linear factor, and the leading coefficient stands in front.
step-substitute = Only powers of { $meaning } occur, so write { $letter } for it.
step-put-back = Substitute back: write { $meaning } for { $letter } again.
step-balance-alone = To get { $part } alone, { $operations }.
step-balance-zero = To get 0 on one side, { $operations }.
step-balance-whole = To get whole numbers, { $operations }.
step-balance-simpler = To get simpler numbers, { $operations }.
step-balance-monic = The pq formula needs the leading coefficient 1, so { $operations }.
step-contradiction = The unknown is gone, and the two sides differ.
step-zero-product = A product is 0 only if one of its factors is 0.
step-zero-power = A power is 0 only if its base is 0.
step-square-root = Take the square root of both sides, with both signs.
step-cube-root = Take the cube root of both sides.
step-even-root = Take the root of index { $index } of both sides, with both signs.
step-odd-root = Take the root of index { $index } of both sides.
step-square-not-negative = The square of a real number is never negative.
step-power-not-negative = An even power of a real number is never negative.
step-others-not-real = This equation has { $count } solutions that are not real. They are computed below.
step-complete-square = To complete the square, halve the linear coefficient and add the square of that: { $square }.
step-quadratic-formula = Use the quadratic formula { $formula }.
step-pq-formula = Use the pq formula { $formula }.
step-negative-discriminant = The number under the root is negative.
step-palindrome = The coefficients mirror each other, so divide by { $power } and pair the terms.
step-reciprocal = Write { $letter } for { $sum }. It follows that { $squares }.
step-times-unknown = Multiply by { $unknown }, and take everything to the left.
step-whole-coefficients = Multiplying by { $factor } keeps the roots and gives the smallest whole coefficients: { $whole }.
step-candidates-whole = A rational root must divide { $constant }, so the candidates are { $list }.
step-candidates = A rational root is a divisor of { $constant } over a divisor of { $leading }, so the candidates are { $list }.
step-candidates-too-many = The candidates for a rational root are too many or too large to try by hand.
step-misses = { $count ->
    [one] The candidate { $misses } is not a root.
    *[other] The candidates { $misses } are not roots.
    }
step-many-misses = The { $count } candidates from { $first } to { $last } are not roots.
step-try = Try { $root } in Horner's table.
step-try-again = A root may count twice, so try { $root } again.
step-divide-out = { $root } is a root, so divide by { $divisor }.
step-no-remainder = The remainder is 0, so a linear factor splits off.
step-no-rational-root = No rational number is a root.
step-no-method = { $in_letters ->
    [yes] No school method solves { $equation }.
    *[no] No school method solves { $equation }. Its roots are computed.
    }
step-factors-computed = No school method splits this further. The factors are computed.
step-keep-between = Keep the roots from { $low } to { $high }.
step-spares-table = With --method horner, the steps use Horner's table instead.
step-power-rule = Take the derivative term by term: { $power } gives { $derivative }, and a constant gives 0.
step-derive-again = Take the derivative once more.
step-chain-rule = By the chain rule, take the derivative of the power, times that of the bracket.
step-put-in = Put in { $values }.
step-scheme = In Horner's table, multiply each sum by { $point } and add the next coefficient.
step-factor-both = Factor both polynomials.
step-shared-factors = Take each factor that both have, as often as both have it. Make the leading coefficient 1.
step-does-not-split = { $factor } does not split over ℚ: { $because }.
factor-of-degree = The factor of degree { $degree }
because-negative = its discriminant { $discriminant } is negative
because-no-square = its discriminant { $discriminant } is not a square
because-no-root = it has degree { $degree } and no rational root
because-eisenstein = Eisenstein's criterion holds at { $prime }
because-polygon = its Newton polygon at { $prime } allows no factor
because-cyclotomic = it is the cyclotomic polynomial of order { $order }
because-modulo = it is irreducible modulo { $prime }
because-degrees = the degrees of its factors modulo { $primes } fit no common split
because-recombination = a complete search by computer finds no factor
prompt-calls-too-deep = calls are nested deeper than the limit of 32
prompt-redefined = { $name } has a new meaning now; to solve instead, type { $equation }
prompt-not-utf8 = the line has a byte that is not UTF-8, and was dropped with whatever was pasted after it
prompt-not-utf8-help = set the terminal to UTF-8, or type x^2 and - in ASCII
step-known-root = { $root } is a root, so divide it out in Horner's table.
step-clear-denominators = Multiply both sides by the denominators.
hint-finished = Nothing is left to do: the work is finished.
hint-go-back = Go on with { $equation }.
hint-sum-product = Find a pair with the product { $product } and the sum { $sum }.
hint-split-middle = Split the middle term by a pair with the product { $product } and the sum { $sum }.
hint-try-in-table = Try them in Horner's table, until the remainder is 0.
hint-try-and-divide = Find a root among them, and divide by its linear factor.
hint-no-remainder = Your division leaves no remainder. Write down the linear factor that it splits off, and what follows from that.
hint-irreducible = No method fits, and none can: say that it is irreducible.
hint-state-result = All that is left is to state the result.
hint-use-discriminant = The sign of the discriminant tells how many real roots there are. If there are any, put it into the formula.
hint-divide-by-root = You have found a root. Divide by its linear factor, in Horner's table or by long division.
hint-write-in-substitute = Write the question in your new letter.
hint-beyond-school = No school method goes on from here. What is left has to be computed.
hint-balance-chain = Do the same to all three parts, until the variable stands alone in the middle. Dividing by a negative number turns both signs round.
hint-set-up-table = Set up Horner's table: the coefficients in a row, with 0 for each absent power, and the point on the left. To divide by x − a, the point is a. Bring the first coefficient down, then multiply and add in turn.
hint-set-up-division = Divide the first term by the divisor's first term. Multiply the divisor by that, and subtract.
hint-divide-on = Go on with what is left: divide its first term by the divisor's first term, multiply back and subtract. Once that cannot be done, state the quotient and the remainder.
hint-read-off-quotient = Read off the last row: its last number is the remainder, and the others are the coefficients of the quotient.
hint-put-in = Put the value in for each letter, in brackets if it is negative.
hint-calculate = Work it out: brackets first, then powers, then products, then sums.
hint-read-off-value = The last sum in your table is the value.
hint-read-off-zeros = The sign can change only where a factor is 0. Find those values.
hint-table-again = Run the table again on each row of sums, without its last number. Those last numbers are the coefficients, from the constant term up.
hint-compare-sides = Simplify both sides and take the unknown to the left. Is what remains true or false?
hint-divide-each-term = Divide each term on its own: divide the numbers, and subtract the exponents.
hint-clear-denominators = Note the values that make a denominator 0: they are never solutions. Then multiply both sides by the common denominator.
hint-split-chain = The chain is two inequalities. Solve each of them, and keep the numbers that satisfy both.
hint-multiply-out = Get rid of the brackets, and collect like terms on each side.
hint-sort-terms = Take the terms with the variable to one side, and the numbers to the other.
hint-divide-and-turn = Divide by the coefficient of the variable. If that is negative, the inequality sign turns round.
hint-zero-side = Take everything to one side, so that the other is 0.
hint-one-fraction = Take everything to one side and write it as one fraction. Do not multiply by a denominator, since it may be negative.
hint-find-zeros = The sign can change only at a root. Find the roots, by factoring or by a formula. If there is none, one test value gives the sign everywhere.
hint-find-zeros-and-poles = The sign can change only where the numerator or the denominator is 0. Find those values.
hint-sign-chart = Once you have all the points where the sign can change, test one number in each interval between them. Then decide which ends belong to the solution.
help-hint = Name the next step after the working so far
value-working = WORKING
help-hint-working = The working so far (- is stdin)
help-hint-method = Lead towards this method
help-practice-method = Exercises for this method, such as grouping or complete-square
practice-no-exercises = the task { $task } has no exercises for { $options }
practice-other-tasks = take the task { $tasks }
practice-too-small = this needs a degree of at least { $least }, and a count of at least 1
practice-too-large = a sheet has a limit of degree 12 and of 10,000 exercises
practice-idle-option = { $option } has no effect here, since the method decides on the shape of each exercise
practice-does-not-split = at degree 2, no exercise of the level quadratic has rational factors; take the task roots, or --level mixed
practice-repeats =
    { $count ->
        [one] 1 exercise repeats an earlier one
       *[other] { $count } exercises repeat earlier ones
    }, since this level has so few; none repeats with --level sparse, --level mixed or --method
practice-heading = Exercises (seed { $seed })
practice-answers = Answers
practice-by-method = Method: { $method }.
practice-variant = { $heading }, variant { $letter }
practice-variants-limit = there may be 1 to 26 variants, with a limit of 1,000 exercises in all
quiz-words = Type your working line by line, or just the result. You may also type hint, solution, skip or quit.
quiz-right-so-far = Right so far.
quiz-try-again = Try again.
quiz-next-row = Now the next row of the table.
quiz-next = Type next for another exercise, or an empty line to stop.
quiz-score = Score: { $solved } of { $count } solved, { $alone } without a hint or a slip.
method-title =
    { $name ->
        [common-factor] a common factor
        [grouping] grouping
        [difference-of-squares] a difference of squares
        [perfect-square] a perfect square
        [sum-of-cubes] a sum of cubes
        [difference-of-cubes] a difference of cubes
        [sum-product] sum and product
        [split-middle] splitting the middle term
        [substitution] substitution
        [balance] the same on both sides
        [zero-product] the zero product
        [take-roots] taking roots
        [complete-square] completing the square
        [quadratic-formula] the quadratic formula
        [pq-formula] the pq formula
        [palindrome] substituting for x + 1/x
        [horner] Horner's table
        [long-division] long division
        [distribute] multiplying out
        [binomial] the binomial formulas
        [collect] collecting like terms
       *[other] { $name }
    }
help-method = Show the steps by this method, such as grouping, complete-square or horner
help-practice-variants = So many equally hard versions of the sheet: A, B, …
help-practice-output = Also write the key for horner grade, as .csv or .tsv
call-takes-other-list = the list in { $name } does not hold the coefficients with the highest power first
call-takes-other-list-help = write the coefficients alone, highest power first; for roots, use horner build --roots
lines-picture = { $is_rule ->
    [yes] this rule may be a fraction bar
    *[no] these numbers may be the exponents of the line below
    }
lines-picture-help = write it in one line, with ^ for a power and / for a fraction
lines-apart = this line may go on from the one above, or be a polynomial of its own
lines-apart-help = join the lines with a sign, or give one polynomial a line with --file
cross-or-x = this × has no factor after it, and may be meant as an x
