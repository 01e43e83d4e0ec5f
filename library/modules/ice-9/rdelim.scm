;;; (ice-9 rdelim), of Guile.

(export read-delimited read-delimited! read-line read-line! read-string read-string! write-line)

(define (read-line [port (current-input-port)] [ending 'trim]) (read-delimited "\n" port ending))

(define (read-delimited delimiters [port (current-input-port)] [ending 'trim])
  (let next ((taken '()))
    (let* ((character (peek-char port))
           (text (and (or (eof-object? character) (string-index delimiters character))
                      (if (and (eof-object? character) (null? taken)) character (list->string (reverse taken))))))
      (if (not (and text (eq? ending 'peek))) (read-char port))
      (cond ((not text) (next (cons character taken)))
            ((memq ending '(trim peek)) text)
            ((eq? ending 'split) (cons text character))
            ((eq? ending 'concat) (if (char? character) (string-append text (string character)) text))
            (else (%wrong-type 'read-delimited "'trim, 'concat, 'peek or 'split" ending))))))

(define (read-string [port (current-input-port)] [count #f])
  (let ((text (if count (%shared-read-string count port) (port->string port))))
    (if (eof-object? text) "" text)))
