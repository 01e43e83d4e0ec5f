;;; Procedures that open a port for the time of a call, and shorthands for output.

;; The port stays open when control leaves by a jump, since it may come back.
(define (call-with-port port receiver)
  (%check 'call-with-port port? "a port" port)
  (let ((results (receiver port)))
    (close-port port)
    results))

(define (call-with-input-file path receiver) (call-with-port (open-input-file path) receiver))
(define (call-with-output-file path receiver) (call-with-port (open-output-file path) receiver))
(define (call-with-input-string text receiver) (receiver (open-input-string text)))

(define (call-with-output-string receiver)
  (let ((port (open-output-string)))
    (receiver port)
    (get-output-string port)))

(define (with-input-from-file path thunk) (call-with-input-file path (%reading thunk)))
(define (with-output-to-file path thunk) (call-with-output-file path (%writing thunk)))
(define (with-input-from-string text thunk) (call-with-input-string text (%reading thunk)))
(define (with-output-to-string thunk) (call-with-output-string (%writing thunk)))

(define (%reading thunk)
  (lambda (port) (parameterize ((current-input-port port)) (thunk))))

(define (%writing thunk)
  (lambda (port) (parameterize ((current-output-port port)) (thunk))))

(define (%read-all read-one port)
  (let loop ((items '()))
    (let ((item (read-one port)))
      (if (eof-object? item) (reverse items) (loop (cons item items))))))

(define (port->list [read-one read] [port (current-input-port)]) (%read-all read-one port))
(define (port->lines [port (current-input-port)]) (%read-all read-line port))
(define (port->string [port (current-input-port)]) (string-concatenate (%read-all (cut read-string 4096 <>) port)))
(define (file->lines path) (call-with-input-file path port->lines))
(define (file->string path) (call-with-input-file path port->string))

(define eof (eof-object))
(define flush-output flush-output-port)
(define force-output flush-output-port)
(define flush flush-output-port)

(define displayln
  (case-lambda
    ((x) (display x) (newline))
    ((x port) (display x port) (newline port))))

(define write-line displayln)

(define writeln
  (case-lambda
    ((x) (write x) (newline))
    ((x port) (write x port) (newline port))))

(define println
  (case-lambda
    ((x) (%print x) (newline))
    ((x port) (%print x port) (newline port))))

(define pretty-print writeln)
(define pretty-write writeln)
(define pretty-display displayln)
(define pp writeln)

;; It displays each argument and ends the line, as in Gauche and CHICKEN.
(define (print . items)
  (for-each display items)
  (newline))
