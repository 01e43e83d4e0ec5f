;;; Walking, joining, searching and splitting strings.

(define string-map
  (case-lambda
    ((f text)
     (%check-string 'string-map text)
     (list->string (map f (string->list text))))
    ((f text . more) (list->string (map (%spread f) (%string-rows 'string-map text more))))))

(define string-for-each
  (case-lambda
    ((f text)
     (%check-string 'string-for-each text)
     (do ((index 0 (+ index 1)))
         ((= index (string-length text)))
       (f (string-ref text index))))
    ((f text . more) (for-each (%spread f) (%string-rows 'string-for-each text more)))))

(define-syntax-rule (%check-string who text)
  (%check who string? "a string" text))

(define (%string-rows who text more)
  (let ((lists (map (lambda (text) (%check-string who text) (string->list text)) (cons text more))))
    (%rows who (car lists) (cdr lists))))

(define string->immutable-string string-copy)

(define (string-titlecase text)
  (%check-string 'string-titlecase text)
  (let loop ((rest (string->list text)) (in-word? #f) (done '()))
    (if (null? rest)
        (list->string (reverse done))
        (loop (cdr rest)
              (or (char-alphabetic? (car rest)) (and in-word? (char=? (car rest) #\')))
              (cons (if in-word? (char-downcase (car rest)) (char-upcase (car rest))) done)))))

;; The end may be left out, as in Racket and Guile.
(define substring
  (case-lambda
    ((text start) (%check-string 'substring text) (%primitive-substring text start (string-length text)))
    ((text start end) (%primitive-substring text start end))))

(define (build-string count f) (list->string (build-list count f)))
(define (string-fold f result text) (fold f result (string->list text)))
(define (string-null? text) (string=? text ""))
(define (non-empty-string? x) (and (string? x) (not (string=? x ""))))
(define (string-reverse text) (list->string (reverse (string->list text))))
(define (string-concatenate texts) (apply string-append texts))
(define (string-append* text . more) (apply string-append (apply cons* text more)))
(define (char->string character) (string character))
(define (symbol-append . symbols) (string->symbol (apply string-append (map symbol->string symbols))))
(define (symbol<? a b) (string<? (symbol->string a) (symbol->string b)))

(define string-join
  (case-lambda
    ((texts) (string-join texts " "))
    ((texts separator)
     (if (not (and (list? texts) (every string? texts))) (%wrong-type 'string-join "a list of strings" texts))
     (apply string-append (add-between texts separator)))))

;;; Searching.

(define (%string-at? text start part)
  (and (<= 0 start (- (string-length text) (string-length part)))
       (let loop ((index 0))
         (or (= index (string-length part))
             (and (char=? (string-ref part index) (string-ref text (+ start index))) (loop (+ index 1)))))))

(define string-contains
  (case-lambda
    ((text part) (string-contains text part 0))
    ((text part start)
     (%check-string 'string-contains text)
     (%check-string 'string-contains part)
     (let loop ((start start))
       (cond ((> start (string-length text)) #f)
             ((%string-at? text start part) start)
             (else (loop (+ start 1))))))))

(define (string-contains? text part) (and (string-contains text part) #t))

(define (string-prefix? part text) (%string-at? text 0 part))
(define (string-suffix? part text) (%string-at? text (- (string-length text) (string-length part)) part))

(define (string-index text wanted)
  (%check-string 'string-index text)
  (list-index (%character-test wanted) (string->list text)))

(define (string-count text wanted) (count (%character-test wanted) (string->list text)))
(define (string-any wanted text) (any (%character-test wanted) (string->list text)))
(define (string-every wanted text) (every (%character-test wanted) (string->list text)))
(define (string-filter wanted text) (list->string (filter (%character-test wanted) (string->list text))))
(define (string-delete unwanted text) (list->string (filter-not (%character-test unwanted) (string->list text))))

(define (%character-test wanted)
  (if (char? wanted) (lambda (character) (char=? character wanted)) wanted))

;;; Splitting and trimming.

;; At runs of white space; at a character, as Guile does; or at a string, as Racket does, which
;; ignores one separator at each end.
(define string-split
  (case-lambda
    ((text)
     (%check-string 'string-split text)
     (delete "" (%split (string-map (lambda (each) (if (char-whitespace? each) #\space each)) text) " ")))
    ((text separator)
     (%check-string 'string-split text)
     (if (char? separator)
         (%split text (string separator))
         (let* ((parts (%split text separator))
                (parts (if (string-null? (car parts)) (cdr parts) parts)))
           (if (and (pair? parts) (string-null? (last parts))) (drop-right parts 1) parts))))))

(define (%split text separator)
  (%check-string 'string-split separator)
  (if (string-null? separator)
      (append '("") (map string (string->list text)) '(""))
      (let loop ((start 0))
        (let ((end (string-contains text separator start)))
          (if end
              (cons (substring text start end) (loop (+ end (string-length separator))))
              (list (substring text start (string-length text))))))))

(define (string-tokenize text) (string-split text))
(define (string-take text count) (substring text 0 count))
(define (string-drop text count) (string-copy text count))
(define (string-replace text old new) (string-join (%split text old) new))

(define (string-trim-left text) (list->string (drop-while char-whitespace? (string->list text))))
(define (string-trim-right text) (string-reverse (string-trim-left (string-reverse text))))
(define (string-trim-both text) (string-trim-left (string-trim-right text)))
(define string-trim string-trim-left)

(define string-pad
  (case-lambda
    ((text width) (string-pad text width #\space))
    ((text width fill)
     (let ((padded (string-append (make-string width fill) text)))
       (substring padded (string-length text) (string-length padded))))))

(define string-pad-left string-pad)

(define string-pad-right
  (case-lambda
    ((text width) (string-pad-right text width #\space))
    ((text width fill) (substring (string-append text (make-string width fill)) 0 width))))
