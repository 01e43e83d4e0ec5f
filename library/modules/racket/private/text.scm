;;; The strings, ports and files of racket/base.

(import (racket base))

(define print %print)

(define (write-string text [port (current-output-port)] [start 0] [end (string-length text)])
  (%shared-write-string text port start end)
  (- end start))

(define (number->string x [radix 10])
  (if (and (flonum? x) (eqv? radix 10)) (%shown %print x) (%shared-number->string x radix)))

(define (symbol<? first . others)
  (apply string<? (map symbol->string (cons first others))))

(define string-append-immutable string-append)
(define (char-blank? character) (and (memv character '(#\space #\tab #\xA0)) #t))
(define (char-iso-control? character) (or (char<? character #\space) (char<=? #\x7F character #\x9F)))

;; A keyword is a symbol whose name begins with #:.
(define (keyword? x) (and (symbol? x) (%shared-string-prefix? "#:" (symbol->string x))))
(define (keyword->string x) (%check 'keyword->string keyword? "a keyword" x) (string-copy (symbol->string x) 2))
(define (string->keyword text) (string->symbol (string-append "#:" text)))
(define (keyword<? . keywords) (apply string<? (map keyword->string keywords)))

(define (open-input-string text [name #f]) (%shared-open-input-string text))
(define (open-output-string [name #f]) (%shared-open-output-string))

(define (read-line [port (current-input-port)] [mode 'linefeed])
  (define (linefeed-follows?) (and (eqv? (peek-char port) #\newline) (read-char port)))
  (define (ends? character)
    (case character
      ((#\newline) (memq mode '(linefeed any any-one)))
      ((#\return)
       (case mode ((return any-one) #t) ((any) (linefeed-follows?) #t) ((return-linefeed) (linefeed-follows?)) (else #f)))
      (else #f)))
  (if (not (memq mode '(linefeed return return-linefeed any any-one))) (%wrong-type 'read-line "a mode" mode))
  (let next ((line '()))
    (let ((character (read-char port)))
      (cond ((and (eof-object? character) (null? line)) character)
            ((or (eof-object? character) (ends? character)) (list->string (reverse line)))
            (else (next (cons character line)))))))

(define (open-input-file path #:mode [mode 'binary]) (%shared-open-input-file path))
(define (call-with-input-file path receiver #:mode [mode 'binary]) (%shared-call-with-input-file path receiver))
(define (with-input-from-file path thunk #:mode [mode 'binary]) (%shared-with-input-from-file path thunk))

(define (open-output-file path #:exists [exists 'error] #:mode [mode 'binary])
  (define (refuse kind why) (raise (%make-error kind (format "open-output-file: ~a\n  path: ~a" why path) '())))
  (case exists
    ((error) (if (file-exists? path) (refuse 'file-exists "file exists")))
    ((must-truncate) (if (not (file-exists? path)) (refuse 'file "no such file")))
    ((replace truncate truncate/replace) #t)
    (else (%wrong-type 'open-output-file "'error, 'replace or 'truncate, since the other modes are unsupported" exists)))
  (%shared-open-output-file path))

(define (call-with-output-file path receiver #:exists [exists 'error] #:mode [mode 'binary])
  (call-with-port (open-output-file path #:exists exists) receiver))

(define (with-output-to-file path thunk #:exists [exists 'error] #:mode [mode 'binary])
  (call-with-output-file path (%writing thunk) #:exists exists))
