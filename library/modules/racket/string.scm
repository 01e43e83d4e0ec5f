;;; racket/string.

(export non-empty-string? string-append* string-contains? string-join string-normalize-spaces string-prefix? string-replace
        string-split string-suffix? string-trim)

(define (string-prefix? text part) (%shared-string-prefix? part text))
(define (string-suffix? text part) (%shared-string-suffix? part text))

(define (string-join texts [separator " "] #:before-first [first ""] #:before-last [last-separator separator] #:after-last [end ""])
  (string-append first
                 (if (< (length texts) 2)
                     (%shared-string-join texts separator)
                     (string-append (%shared-string-join (drop-right texts 1) separator) last-separator (last texts)))
                 end))

(define (string-trim text [separator #f] #:left? [left? #t] #:right? [right? #t] #:repeat? [repeat? #f])
  (define size (string-length text))
  (define step (if separator (string-length separator) 1))
  (define (at? start)
    (and (> step 0) (if separator (%string-at? text start separator) (and (< -1 start size) (char-whitespace? (string-ref text start))))))
  (define (trimmed edge offset step)
    (cond ((not (at? (+ edge offset))) edge)
          ((or repeat? (not separator)) (trimmed (+ edge step) offset step))
          (else (+ edge step))))
  (let ((start (if left? (trimmed 0 0 step) 0))
        (end (if right? (trimmed size (- step) (- step)) size)))
    (cond ((<= start end) (substring text start end))
          ((= start size) "")
          (else (substring text start size)))))

(define (string-split text [separator #f] #:trim? [trim? #t] #:repeat? [repeat? #f])
  (define (blanked character) (if (char-whitespace? character) #\space character))
  (let* ((text (if trim? (string-trim text separator #:repeat? repeat?) text))
         (parts (if separator (%split text separator) (%split (string-map blanked text) " "))))
    (cond ((string-null? text) '())
          ((and (or repeat? (not separator)) (pair? (cdr parts)))
           (append (list (car parts)) (delete "" (drop-right (cdr parts) 1)) (last-pair parts)))
          (else parts))))

(define (string-replace text old new #:all? [all? #t])
  (cond (all? (%shared-string-replace text old new))
        ((string-contains text old)
         => (lambda (start) (string-append (substring text 0 start) new (substring text (+ start (string-length old))))))
        (else text)))

(define (string-normalize-spaces text [separator #f] [space " "] #:trim? [trim? #t] #:repeat? [repeat? #f])
  (string-join (string-split text separator #:trim? trim? #:repeat? repeat?) space))
