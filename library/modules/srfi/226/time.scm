;;; (srfi 226 time).

(export current-time seconds+ time?)

(define %time-type (%make-record-type 'time '(seconds)))
(define (time? x) (%record? x %time-type))
(define (current-time) (%record %time-type (current-second)))

(define (seconds+ time seconds)
  (%check 'seconds+ time? "a time" time)
  (%record %time-type (+ (%record-ref time 0) seconds)))
