;;; What Chez Scheme, Guile or CHICKEN does otherwise than `unshift run`, and Racket does not.

;;; Guile and CHICKEN follow a cycle for ever.

(define (%has-slots? x) (vector? x))

;; Whether the outsides of two values agree, and `same?` holds of all their parts. The last is in tail
;; position. It passes on the first answer that is not #t.
(define (%alike same? a b)
  (cond ((pair? a)
         (and (pair? b)
              (let ((first (same? (car a) (car b))))
                (if (eq? first #t) (same? (cdr a) (cdr b)) first))))
        ((%has-slots? a)
         (and (%has-slots? b)
              (= (vector-length a) (vector-length b))
              (do ((i 0 (+ i 1)) (same #t (same? (vector-ref a i) (vector-ref b i))))
                  ((or (not (eq? same #t)) (= i (vector-length a))) same))))
        (else (and (not (vector? a)) (equal? a b)))))

;; Brent's method tells whether a path comes back on itself. Only then are the nodes noted.
(define (%equal? a b)
  (define (trees mark depth limit)
    (lambda (a b)
      (cond ((eq? a b) #t)
            ((not (or (pair? a) (vector? a))) (equal? a b))
            ((eq? a mark) 'circular)
            ((= depth limit) (%alike (trees a 1 (* 2 limit)) a b))
            (else (%alike (trees mark (+ depth 1) limit) a b)))))
  (let ((same (if (or (pair? a) (vector? a)) ((trees #f 1 1) a b) (equal? a b))))
    (if (eq? same 'circular) (%equal-graphs? a b) same)))

(define (%equal-graphs? a b)
  (let ((met '()))
    (let same? ((a a) (b b))
      (let ((partners (or (assq a met) (begin (set! met (cons (list a) met)) (car met)))))
        (or (eq? a b)
            (and (memq b (cdr partners)) #t)
            (begin (set-cdr! partners (cons b (cdr partners))) (%alike same? a b)))))))

(define (%member x items)
  (and (not (null? items)) (if (%equal? x (car items)) items (%member x (cdr items)))))

(define (%assoc key entries)
  (and (not (null? entries)) (if (%equal? key (caar entries)) (car entries) (%assoc key (cdr entries)))))

;;; Guile may make these strings read-only.

(define (%number->string . arguments) (string-copy (apply number->string arguments)))
(define (%symbol->string name) (string-copy (symbol->string name)))

;;; Guile ignores case by comparing capitals, one character for one.

(define (%folded-char x)
  (if (memv (char->integer x) '(304 305)) x (char-downcase (char-upcase x))))

(define (%spelt-out x) (string->list (string-upcase (string-downcase (string x)))))

(define (%string-foldcase text)
  (define (folded x)
    (map %folded-char (if (or (< (char->integer x) 128) (= (char->integer x) 305)) (list x) (%spelt-out x))))
  (list->string (apply append (map folded (string->list text)))))

(define (%char-ci=? . items) (apply char=? (map %folded-char items)))
(define (%char-ci<? . items) (apply char<? (map %folded-char items)))
(define (%char-ci>? . items) (apply char>? (map %folded-char items)))
(define (%char-ci<=? . items) (apply char<=? (map %folded-char items)))
(define (%char-ci>=? . items) (apply char>=? (map %folded-char items)))
(define (%string-ci=? . items) (apply string=? (map %string-foldcase items)))
(define (%string-ci<? . items) (apply string<? (map %string-foldcase items)))
(define (%string-ci>? . items) (apply string>? (map %string-foldcase items)))
(define (%string-ci<=? . items) (apply string<=? (map %string-foldcase items)))
(define (%string-ci>=? . items) (apply string>=? (map %string-foldcase items)))

;; Chez Scheme has no angle for the one zero, and CHICKEN divides by the other.
(define (%angle z) (if (eqv? z 0) 0 (angle z)))
(define (%lcm . numbers) (if (memv #t (map zero? numbers)) (apply * numbers) (apply lcm numbers)))

;; Chez Scheme replaces a file only when it is asked to. Of the three hosts, it alone has exact complex
;; numbers and no keywords.
(define (%open-output-file name)
  (apply open-output-file name (if (and (exact? (sqrt -1)) (symbol? 'name:)) '(truncate) '())))
