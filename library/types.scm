;;; The types of the names that `unshift show types` knows. Each line has a type, then the names.
;;;
;;; (-> parameter ... result) is a procedure, and `...` repeats the parameter before it. `any` is a type
;;; of its own wherever it stands, and a letter is the same type throughout its line. All the arrows of a
;;; line have one answer type, which none of them changes.

;; Numbers.
((-> number ... number) + * gcd lcm)
((-> number number ... number) - / min max)
((-> number number) abs square sqrt exp log sin cos tan floor ceiling round truncate numerator denominator
                    exact inexact exact->inexact inexact->exact add1 sub1 |1+| |1-|)
((-> number number number) quotient remainder modulo expt floor-quotient floor-remainder truncate-quotient
                           truncate-remainder)
((-> number number ... boolean) = < > <= >=)
((-> number boolean) zero? positive? negative? odd? even? exact? inexact?)

;; Truth and sameness.
(boolean true false)
((-> boolean boolean) not)
((-> a a) identity)
((-> a a boolean) eq? eqv? equal?)
((-> any boolean) boolean? number? integer? rational? real? string? symbol? char? procedure? list?)

;; Strings, symbols and characters.
((-> string ... string) string-append)
((-> string number) string-length)
((-> string number number string) substring)
((-> string number char) string-ref)
((-> string string) string-upcase string-downcase string-copy)
((-> string string ... boolean) string=? string<? string>? string<=? string>=?)
((-> char char ... boolean) char=? char<? char>? char<=? char>=?)
((-> symbol symbol ... boolean) symbol=?)
((-> char ... string) string)
((-> number string) number->string)
((-> symbol string) symbol->string)
((-> string symbol) string->symbol)
((-> string (list char)) string->list)
((-> (list char) string) list->string)
((-> char number) char->integer)
((-> number char) integer->char)

;; Lists.
((list a) null empty)
((-> a (list a) (list a)) cons)
((-> a ... (list a)) list)
((-> (list a) a) car cadr caddr cadddr first second third last)
((-> (list a) (list a)) cdr cddr cdddr rest reverse list-copy)
((-> (list (list a)) a) caar)
((-> (list (list a)) (list a)) cdar)
((-> (list a) boolean) null? pair? empty?)
((-> (list a) number) length)
((-> (list a) ... (list a)) append)
((-> (list a) number a) list-ref)
((-> (list a) number (list a)) list-tail take drop)
((-> number (list number)) iota)
((-> (-> a b) (list a) (list b)) map)
((-> (-> a b) (list a) void) for-each)
((-> (-> a (list b)) (list a) (list b)) append-map)
((-> (-> a boolean) (list a) (list a)) filter filter-not)
((-> (-> a b b) b (list a) b) fold foldl foldr fold-right)
((-> (-> b a b) b (list a) b) fold-left)

;; Output, failure and call/cc.
((-> any void) display write displayln)
((-> void) newline)
((-> string any ... void) printf)
((-> string any ... string) format)
((-> any ... void) void)
((-> any any ... a) error)
((-> any a) raise)
((-> (-> (-> a b) a) a) call/cc)
