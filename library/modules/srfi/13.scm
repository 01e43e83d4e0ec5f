;;; SRFI 13: strings.

(import (srfi private char-set-type))

(export check-substring-spec kmp-step let-string-start+end list->string make-kmp-restart-vector make-string reverse-list->string
        string string->list string-any string-append string-append/shared string-ci< string-ci<= string-ci<> string-ci= string-ci>
        string-ci>= string-compare string-compare-ci string-concatenate string-concatenate-reverse
        string-concatenate-reverse/shared string-concatenate/shared string-contains string-contains-ci string-copy string-copy!
        string-count string-delete string-downcase string-downcase! string-drop string-drop-right string-every string-fill!
        string-filter string-fold string-fold-right string-for-each string-for-each-index string-hash string-hash-ci string-index
        string-index-right string-join string-kmp-partial-search string-length string-map string-map! string-null? string-pad
        string-pad-right string-parse-final-start+end string-parse-start+end string-prefix-ci? string-prefix-length
        string-prefix-length-ci string-prefix? string-ref string-replace string-reverse string-reverse! string-set! string-skip
        string-skip-right string-suffix-ci? string-suffix-length string-suffix-length-ci string-suffix? string-tabulate
        string-take string-take-right string-titlecase string-titlecase! string-tokenize string-trim string-trim-both
        string-trim-right string-unfold string-unfold-right string-upcase string-upcase! string-xcopy! string< string<= string<>
        string= string> string>= string? substring-spec-ok? substring/shared xsubstring)

;;; An index is always one of the whole string.

(define (%part text range) (apply string-copy text range))
(define (%characters text range) (apply string->list text range))

(define (%start-of range) (if (pair? range) (car range) 0))
(define (%end-of text range) (if (and (pair? range) (pair? (cdr range))) (cadr range) (string-length text)))

;; The two ranges of a procedure of two strings.
(define (%first-range ranges) (if (> (length ranges) 2) (take ranges 2) ranges))
(define (%second-range ranges) (if (> (length ranges) 2) (cddr ranges) '()))

(define (string-every wanted text . range) (every (%criterion wanted) (%characters text range)))
(define (string-any wanted text . range) (any (%criterion wanted) (%characters text range)))
(define (string-count text wanted . range) (count (%criterion wanted) (%characters text range)))
(define (string-filter wanted text . range) (list->string (filter (%criterion wanted) (%characters text range))))
(define (string-delete unwanted text . range) (list->string (filter-not (%criterion unwanted) (%characters text range))))

;;; Making and walking.

(define (string-tabulate f count) (build-string count f))
(define (reverse-list->string characters) (list->string (reverse characters)))
(define (substring/shared text . range) (%part text range))
(define string-append/shared string-append)
(define string-concatenate/shared string-concatenate)
(define (string-concatenate-reverse texts [last ""] . end) (string-concatenate (reverse (cons (apply string-copy last 0 end) texts))))
(define string-concatenate-reverse/shared string-concatenate-reverse)

(define (string-map f text . range) (list->string (map f (%characters text range))))
(define (string-fold f result text . range) (fold f result (%characters text range)))
(define (string-fold-right f result text . range) (fold-right f result (%characters text range)))
(define (string-for-each f text . range) (apply string-for-each-index (lambda (index) (f (string-ref text index))) text range))

(define (string-for-each-index f text . range)
  (for-each f (iota (string-length (%part text range)) (%start-of range))))

(define (string-unfold stop? item next seed [base ""] [final (lambda (seed) "")])
  (string-append base (list->string (unfold stop? item next seed (lambda (seed) (string->list (final seed)))))))

(define (string-unfold-right stop? item next seed [base ""] [final (lambda (seed) "")])
  (string-append (string-reverse (string-unfold stop? item next seed "" (lambda (seed) (string-reverse (final seed))))) base))

(define (string-join texts [separator " "] [grammar 'infix])
  (let ((joined (%shared-string-join texts separator)))
    (case grammar
      ((infix) joined)
      ((strict-infix) (%check 'string-join pair? "a list that is not empty" texts) joined)
      ((prefix) (if (null? texts) "" (string-append separator joined)))
      ((suffix) (if (null? texts) "" (string-append joined separator)))
      (else (%wrong-type 'string-join "a grammar" grammar)))))

(define (string-replace text new [start 0] [end (string-length text)] . range)
  (%part text (list start end))
  (string-append (string-copy text 0 start) (%part new range) (string-copy text end)))

(define (xsubstring text from [to #f] . range)
  (let* ((part (%part text range)) (size (string-length part)))
    (build-string (if to (- to from) size) (lambda (index) (string-ref part (modulo (+ from index) size))))))

(define (string-reverse text . range) (%shared-string-reverse (%part text range)))
(define (string-upcase text . range) (apply string-map char-upcase text range))
(define (string-downcase text . range) (apply string-map char-downcase text range))

(define (string-titlecase text . range)
  (let ((characters (%characters text range)))
    (list->string (map (lambda (before this) (if (char-alphabetic? before) (char-downcase this) (char-upcase this)))
                       (cons #\space characters)
                       characters))))

(define (%change! text range new) (string-copy! text (%start-of range) new))
(define (string-map! f text . range) (%change! text range (apply string-map f text range)))
(define (string-reverse! text . range) (%change! text range (apply string-reverse text range)))
(define (string-upcase! text . range) (%change! text range (apply string-upcase text range)))
(define (string-downcase! text . range) (%change! text range (apply string-downcase text range)))
(define (string-titlecase! text . range) (%change! text range (apply string-titlecase text range)))
(define (string-xcopy! target at text from . more) (string-copy! target at (apply xsubstring text from more)))

;;; Selecting.

(define (string-take-right text count) (string-copy text (- (string-length text) count)))
(define (string-drop-right text count) (string-copy text 0 (- (string-length text) count)))
(define (string-pad text width [fill #\space] . range) (%shared-string-pad (%part text range) width fill))
(define (string-pad-right text width [fill #\space] . range) (%shared-string-pad-right (%part text range) width fill))

(define (string-trim text [unwanted char-whitespace?] . range)
  (string-copy text (or (apply string-skip text unwanted range) (%end-of text range)) (%end-of text range)))

(define (string-trim-right text [unwanted char-whitespace?] . range)
  (string-copy text (%start-of range) (+ (or (apply string-skip-right text unwanted range) (- (%start-of range) 1)) 1)))

(define (string-trim-both text [unwanted char-whitespace?] . range)
  (string-trim-right (apply string-trim text unwanted range) unwanted))

(define (string-tokenize text [wanted (negate char-whitespace?)] . range)
  (let ((end (%end-of text range)))
    (let next ((from (%start-of range)))
      (let* ((start (string-index text wanted from end))
             (stop (and start (or (string-skip text wanted start end) end))))
        (if start (cons (string-copy text start stop) (next stop)) '())))))

;;; Searching.

(define (%search who text test range backwards?)
  (let ((start (%start-of range)) (end (%end-of text range)))
    (check-substring-spec who text start end)
    (let next ((index (if backwards? (- end 1) start)))
      (and (<= start index) (< index end)
           (if (test (string-ref text index)) index (next (if backwards? (- index 1) (+ index 1))))))))

(define (string-index text wanted . range) (%search 'string-index text (%criterion wanted) range #f))
(define (string-index-right text wanted . range) (%search 'string-index-right text (%criterion wanted) range #t))
(define (string-skip text unwanted . range) (%search 'string-skip text (negate (%criterion unwanted)) range #f))
(define (string-skip-right text unwanted . range) (%search 'string-skip-right text (negate (%criterion unwanted)) range #t))

(define (string-contains text part . ranges)
  (let ((range (%first-range ranges)))
    (check-substring-spec 'string-contains text (%start-of range) (%end-of text range))
    (%shared-string-contains (if (< (length range) 2) text (string-copy text 0 (cadr range)))
                             (%part part (%second-range ranges))
                             (%start-of range))))

(define (%ignoring-case compare)
  (lambda (one other . more) (apply compare (string-downcase one) (string-downcase other) more)))

(define string-contains-ci (%ignoring-case string-contains))

;;; Comparing.

(define (%common-length lefts rights)
  (or (list-index (negate char=?) lefts rights) (min (length lefts) (length rights))))

(define (string-prefix-length one other . ranges)
  (%common-length (%characters one (%first-range ranges)) (%characters other (%second-range ranges))))

(define (string-suffix-length one other . ranges)
  (%common-length (reverse (%characters one (%first-range ranges))) (reverse (%characters other (%second-range ranges)))))

(define (%with-parts compare)
  (lambda (one other . ranges)
    (if (null? ranges) (compare one other) (compare (%part one (%first-range ranges)) (%part other (%second-range ranges))))))

(define string-prefix? (%with-parts %shared-string-prefix?))
(define string-suffix? (%with-parts %shared-string-suffix?))
(define string= (%with-parts string=?))
(define string<> (%with-parts (negate string=?)))
(define string< (%with-parts string<?))
(define string> (%with-parts string>?))
(define string<= (%with-parts string<=?))
(define string>= (%with-parts string>=?))

(define (string-compare one other less same greater . ranges)
  ((cond ((apply string< one other ranges) less) ((apply string> one other ranges) greater) (else same))
   (+ (%start-of ranges) (apply string-prefix-length one other ranges))))

(define string-prefix-length-ci (%ignoring-case string-prefix-length))
(define string-suffix-length-ci (%ignoring-case string-suffix-length))
(define string-prefix-ci? (%ignoring-case string-prefix?))
(define string-suffix-ci? (%ignoring-case string-suffix?))
(define string-ci= (%ignoring-case string=))
(define string-ci<> (%ignoring-case string<>))
(define string-ci< (%ignoring-case string<))
(define string-ci> (%ignoring-case string>))
(define string-ci<= (%ignoring-case string<=))
(define string-ci>= (%ignoring-case string>=))
(define string-compare-ci (%ignoring-case string-compare))

(define (string-hash text [bound 0] . range) (modulo (%equal-hash (%part text range)) (if (= bound 0) 33554393 bound)))
(define (string-hash-ci text . more) (apply string-hash (string-downcase text) more))

;;; For those who write more of these.

(define (substring-spec-ok? text start end)
  (and (string? text) (exact-integer? start) (exact-integer? end) (<= 0 start end (string-length text))))

(define (check-substring-spec who text start end)
  (if (not (substring-spec-ok? text start end)) (%wrong-type who "a string and a range in it" (list text start end))))

(define (string-parse-start+end who text arguments)
  (check-substring-spec who text (%start-of arguments) (%end-of text arguments))
  (values (%second-range arguments) (%start-of arguments) (%end-of text arguments)))

(define (string-parse-final-start+end who text arguments)
  (receive (rest start end) (string-parse-start+end who text arguments)
    (if (pair? rest) (%wrong-arity who arguments) (values start end))))

(define-syntax let-string-start+end
  (syntax-rules ()
    ((_ (start end) who text arguments body ...) (receive (start end) (string-parse-final-start+end who text arguments) body ...))
    ((_ (start end rest) who text arguments body ...) (receive (rest start end) (string-parse-start+end who text arguments) body ...))))

;; Knuth, Morris and Pratt, "Fast pattern matching in strings".
(define (make-kmp-restart-vector pattern [same? char=?] . range)
  (let* ((part (%part pattern range)) (restarts (make-vector (string-length part) -1)))
    (do ((index 1 (+ index 1))) ((>= index (string-length part)) restarts)
      (vector-set! restarts index (kmp-step part restarts (string-ref part (- index 1)) (vector-ref restarts (- index 1)) same? 0)))))

(define (kmp-step pattern restarts character index same? start)
  (if (or (= index -1) (same? character (string-ref pattern (+ index start))))
      (+ index 1)
      (kmp-step pattern restarts character (vector-ref restarts index) same? start)))

(define (string-kmp-partial-search pattern restarts text matched [same? char=?] [start 0] . range)
  (let next ((index (%start-of range)) (matched matched))
    (cond ((= matched (vector-length restarts)) (- index))
          ((= index (%end-of text range)) matched)
          (else (next (+ index 1) (kmp-step pattern restarts (string-ref text index) matched same? start))))))
