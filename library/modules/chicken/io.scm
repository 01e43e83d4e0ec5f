;;; (chicken io), of CHICKEN.

(export read-buffered read-byte read-line read-lines read-list read-string read-string! read-token write-byte write-line
        write-string)

(define (read-string [count #f] [port (current-input-port)])
  (cond (count (%shared-read-string count port)) ((eof-object? (peek-char port)) (eof-object)) (else (port->string port))))

(define (write-string text [count #f] [port (current-output-port)])
  (display (if count (string-take text (min count (string-length text))) text) port))

(define (read-lines [port (current-input-port)]) (port->lines port))
