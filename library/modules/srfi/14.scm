;;; SRFI 14: character sets.

(export-all (srfi private char-set-type))

(export ->char-set char-set char-set->list char-set->string char-set-adjoin char-set-adjoin! char-set-any char-set-complement
        char-set-complement! char-set-contains? char-set-copy char-set-count char-set-cursor char-set-cursor-next char-set-delete
        char-set-delete! char-set-diff+intersection char-set-diff+intersection! char-set-difference char-set-difference!
        char-set-every char-set-filter char-set-filter! char-set-fold char-set-for-each char-set-hash char-set-intersection
        char-set-intersection! char-set-map char-set-ref char-set-size char-set-unfold char-set-unfold! char-set-union
        char-set-union! char-set-xor char-set-xor! char-set:ascii char-set:blank char-set:digit char-set:empty char-set:full
        char-set:graphic char-set:hex-digit char-set:iso-control char-set:letter char-set:letter+digit char-set:lower-case
        char-set:printing char-set:punctuation char-set:symbol char-set:title-case char-set:upper-case char-set:whitespace
        char-set<= char-set= char-set? end-of-char-set? list->char-set list->char-set! string->char-set string->char-set!
        ucs-range->char-set ucs-range->char-set!)

(define %all '(0 #xD800 #xE000 #x110000))

(define (%edges set)
  (%check 'char-set char-set? "a character set" set)
  (if (not (%record-ref set 0))
      (%record-set! set 0 (let next ((code 0) (inside? #f) (edges '()))
                            (let ((now? (and (or (< code #xD800) (< #xDFFF code #x110000))
                                             (char-set-contains? set (integer->char code)))))
                              (cond ((not (eq? now? inside?)) (next code now? (cons code edges)))
                                    ((= code #x110000) (reverse edges))
                                    (else (next (+ code 1) now? edges)))))))
  (%record-ref set 0))

;; The set of the characters for which `keep?` holds of being in the one, and of being in the other.
(define (%combined keep? one other)
  (%check 'char-set char-set? "a character set" one)
  (%check 'char-set char-set? "a character set" other)
  (if (or (%record-ref one 1) (%record-ref other 1))
      (%tested (lambda (character) (keep? (char-set-contains? one character) (char-set-contains? other character))))
      (%edged (let next ((lefts (%edges one)) (rights (%edges other)) (left? #f) (right? #f))
                (if (and (null? lefts) (null? rights))
                    '()
                    (let* ((code (min (if (pair? lefts) (car lefts) #x110000) (if (pair? rights) (car rights) #x110000)))
                           (at-left? (and (pair? lefts) (= (car lefts) code)))
                           (at-right? (and (pair? rights) (= (car rights) code)))
                           (later (next (if at-left? (cdr lefts) lefts) (if at-right? (cdr rights) rights)
                                        (xor left? at-left?) (xor right? at-right?))))
                      (if (eq? (keep? left? right?) (keep? (xor left? at-left?) (xor right? at-right?))) later (cons code later))))))))

(define (%folded keep? set others) (fold-left (lambda (one other) (%combined keep? one other)) set others))
(define (char-set-union . sets) (%folded (lambda (a b) (or a b)) char-set:empty sets))
(define (char-set-intersection . sets) (%folded (lambda (a b) (and a b)) char-set:full sets))
(define (char-set-xor . sets) (%folded xor char-set:empty sets))
(define (char-set-difference set . others) (%folded (lambda (a b) (and a (not b))) set others))
(define (char-set-complement set) (char-set-difference char-set:full set))
(define (char-set-adjoin set . characters) (list->char-set characters set))
(define (char-set-delete set . characters) (char-set-difference set (list->char-set characters)))

(define (char-set-diff+intersection set . others)
  (values (apply char-set-difference set others) (char-set-intersection set (apply char-set-union others))))

(define (char-set= . sets) (or (null? sets) (every (lambda (other) (equal? (%edges (car sets)) (%edges other))) sets)))
(define (char-set<= . sets) (or (null? sets) (every (lambda (a b) (null? (%edges (char-set-difference a b)))) sets (cdr sets))))
(define (char-set-hash set [bound 0]) (modulo (%equal-hash (%edges set)) (if (= bound 0) 4194304 bound)))

;;; Making sets.

(define (list->char-set characters [base char-set:empty])
  (let ((add (lambda (code edges) (cond ((or (null? edges) (> (car edges) (+ code 1))) (cons* code (+ code 1) edges))
                                        (else (cons code (cdr edges)))))))
    (char-set-union base (%edged (fold add '() (%sort-list (map char->integer characters) >))))))

(define (char-set . characters) (list->char-set characters))
(define (string->char-set text [base char-set:empty]) (list->char-set (string->list text) base))
(define (char-set-copy set) (char-set-union set))
(define (char-set-filter keep? set [base char-set:empty]) (list->char-set (filter keep? (char-set->list set)) base))
(define (char-set-unfold stop? item next seed [base char-set:empty]) (list->char-set (unfold stop? item next seed) base))
(define (char-set-map f set) (list->char-set (map f (char-set->list set))))
(define (->char-set x) (cond ((string? x) (string->char-set x)) ((char? x) (char-set x)) (else (char-set-copy x))))

(define (ucs-range->char-set start end [error? #f] [base char-set:empty])
  (char-set-union base (char-set-intersection (%edged (if (< start end) (list start end) '())))))

(define char-set-union! char-set-union)
(define char-set-intersection! char-set-intersection)
(define char-set-xor! char-set-xor)
(define char-set-difference! char-set-difference)
(define char-set-complement! char-set-complement)
(define char-set-adjoin! char-set-adjoin)
(define char-set-delete! char-set-delete)
(define char-set-diff+intersection! char-set-diff+intersection)
(define list->char-set! list->char-set)
(define string->char-set! string->char-set)
(define char-set-filter! char-set-filter)
(define char-set-unfold! char-set-unfold)
(define ucs-range->char-set! ucs-range->char-set)

;;; Walking a set. A cursor is the edges of what is left.

(define (char-set-cursor set) (%edges set))
(define (char-set-ref set cursor) (integer->char (car cursor)))
(define end-of-char-set? null?)

(define (char-set-cursor-next set cursor)
  (if (= (+ (car cursor) 1) (cadr cursor)) (cddr cursor) (cons (+ (car cursor) 1) (cdr cursor))))

(define (char-set-fold f result set)
  (do ((cursor (%edges set) (char-set-cursor-next set cursor)) (result result (f (char-set-ref set cursor) result)))
      ((null? cursor) result)))

(define (char-set->list set) (reverse (char-set-fold cons '() set)))
(define (char-set->string set) (list->string (char-set->list set)))
(define (char-set-for-each f set) (for-each f (char-set->list set)))
(define (char-set-count test set) (count test (char-set->list set)))
(define (char-set-every test set) (every test (char-set->list set)))
(define (char-set-any test set) (any test (char-set->list set)))
(define (char-set-size set) (fold - 0 (%edges set)))

;;; The standard sets. Those of punctuation and symbols have the characters of Latin-1.

(define char-set:empty (%edged '()))
(define char-set:full (%edged %all))
(define char-set:ascii (%edged '(0 128)))
(define char-set:iso-control (%edged '(0 32 127 160)))
(define char-set:hex-digit (%edged '(48 58 65 71 97 103)))
(define char-set:blank (%edged '(9 10 32 33 160 161 #x1680 #x1681 #x2000 #x200B #x202F #x2030 #x205F #x2060 #x3000 #x3001)))
(define char-set:title-case (%edged '(#x1C5 #x1C6 #x1C8 #x1C9 #x1CB #x1CC #x1F2 #x1F3 #x1F88 #x1F90 #x1F98 #x1FA0 #x1FA8 #x1FB0
                                      #x1FBC #x1FBD #x1FCC #x1FCD #x1FFC #x1FFD)))
(define char-set:punctuation (string->char-set "!\"#%&'()*,-./:;?@[\\]_{}\xA1;\xA7;\xAB;\xB6;\xB7;\xBB;\xBF;"))
(define char-set:symbol (%edged '(36 37 43 44 60 63 94 95 96 97 124 125 126 127 162 167 168 170 172 173 174 178 180 181 184 185
                                  215 216 247 248)))
(define char-set:lower-case (%tested char-lower-case?))
(define char-set:upper-case (%tested char-upper-case?))
(define char-set:letter (%tested char-alphabetic?))
(define char-set:digit (%tested char-numeric?))
(define char-set:whitespace (%tested char-whitespace?))
(define char-set:letter+digit (char-set-union char-set:letter char-set:digit))
(define char-set:graphic (char-set-difference char-set:full char-set:whitespace char-set:iso-control))
(define char-set:printing (char-set-union char-set:graphic char-set:whitespace))
