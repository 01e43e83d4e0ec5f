;; A web dialogue, written as if the server could wait for its user. Each page that it sends holds
;; the rest of the dialogue, so the back button just works: an old page can be answered again.

(define (ask question)
  (shift k (cons question k)))

(define (book-a-trip)
  (let* ((city (ask "Where to?"))
         (nights (ask (string-append "How many nights in " city "?"))))
    (cons (string-append "Booked: " (number->string nights) " nights in " city ".") #f)))

;; The browser keeps its history, newest page first.
(define history '())

(define (visit! page)
  (set! history (cons page history))
  (display (car page))
  (newline))

(define (submit! answer)
  (display "> ")
  (display answer)
  (newline)
  (visit! ((cdr (car history)) answer)))

(define (back!)
  (display "[back] ")
  (let ((page (cadr history)))
    (set! history (cddr history))
    (visit! page)))

(visit! (reset (book-a-trip)))
(submit! "Aarhus")
(submit! 3)
(back!)
(submit! 5)
(back!)
(back!)
(submit! "Venice")
(submit! 2)
