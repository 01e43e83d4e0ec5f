;;; racket/file.

(import (racket base))

(export block-device-type-bits call-with-atomic-output-file call-with-file-lock/timeout character-device-type-bits
        copy-directory/files delete-directory/files directory-type-bits display-lines-to-file display-to-file fifo-type-bits
        file->bytes file->bytes-lines file->lines file->list file->string file->value file-type-bits find-files fold-files
        get-preference group-execute-bit group-permission-bits group-read-bit group-write-bit make-directory*
        make-handle-get-preference-locked make-lock-file-name make-parent-directory* make-temporary-directory
        make-temporary-directory* make-temporary-file make-temporary-file* other-execute-bit other-permission-bits other-read-bit
        other-write-bit pathlist-closure preferences-lock-file-mode put-preferences regular-file-type-bits set-group-id-bit
        set-user-id-bit socket-type-bits sticky-bit symbolic-link-type-bits user-execute-bit user-permission-bits user-read-bit
        user-write-bit write-to-file)

(define (file->list path [read-one read]) (call-with-input-file path (lambda (port) (port->list read-one port))))
(define (file->value path) (call-with-input-file path read))
(define (display-to-file x path #:exists [exists 'error]) (with-output-to-file path (lambda () (display x)) #:exists exists))
(define (write-to-file x path #:exists [exists 'error]) (with-output-to-file path (lambda () (write x)) #:exists exists))

(define (display-lines-to-file items path #:exists [exists 'error])
  (with-output-to-file path (lambda () (for-each displayln items)) #:exists exists))
