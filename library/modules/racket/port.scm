;;; racket/port.

(import (racket base))

(export call-with-input-bytes call-with-input-string call-with-output-bytes call-with-output-string combine-output convert-stream
        copy-port display-lines dup-input-port dup-output-port eof-evt filter-read-input-port input-port-append
        make-input-port/read-to-peek make-limited-input-port make-pipe-with-specials merge-input open-output-nowhere
        peek-bytes!-evt peek-bytes-avail!-evt peek-bytes-evt peek-string!-evt peek-string-evt peeking-input-port port->bytes
        port->bytes-lines port->lines port->list port->string read-bytes!-evt read-bytes-avail!-evt read-bytes-evt
        read-bytes-line-evt read-line-evt read-string!-evt read-string-evt reencode-input-port reencode-output-port
        regexp-match-evt relocate-input-port relocate-output-port special-filter-input-port transplant-input-port
        transplant-output-port with-input-from-bytes with-input-from-string with-output-to-bytes with-output-to-string)

(define (port->lines [port (current-input-port)] #:line-mode [mode 'any]) (sequence->list (in-lines port mode)))
(define (open-output-nowhere . name) (open-output-string))

(define (copy-port source . destinations)
  (let ((text (port->string source))) (for-each (lambda (port) (display text port)) destinations)))

(define (display-lines items [port (current-output-port)] #:separator [separator "\n"])
  (for-each (lambda (item) (display item port) (display separator port)) items))

(define (%in-this-parameterization thunk)
  (lambda () (call-with-parameterization (current-parameterization) thunk)))

(define (with-output-to-string thunk) (%shared-with-output-to-string (%in-this-parameterization thunk)))
(define (with-input-from-string text thunk) (%shared-with-input-from-string text (%in-this-parameterization thunk)))
