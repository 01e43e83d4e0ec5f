;;; (ice-9 control), of Guile.

(import (guile))

(export % abort abort-to-prompt call-with-escape-continuation call-with-prompt call/ec default-prompt-tag let-escape-continuation
        let/ec make-prompt-tag reset reset* shift shift* suspendable-continuation?)

;;; A `shift` is an abort to the default tag, whose handler is given the continuation, and `call/cc`
;;; passes any `reset`. So that tag is not the one at which `call/cc` stops. A program that cannot tell
;;; gets the plain operators.

(define-syntax-rule (%if-observed general plain)
  (%if-mentioned (% abort default-prompt-tag call/cc call-with-current-continuation let/cc reset* shift* call/pc
                  prompt control reset0 shift0 prompt0 control0 reset/n shift/n)
                 general
                 plain))

(define-syntax-rule (reset body1 body ...)
  (%if-observed (reset* (lambda () body1 body ...)) (%shared-reset body1 body ...)))

(define-syntax-rule (shift k body1 body ...)
  (%if-observed (shift* (lambda (k) body1 body ...)) (%shared-shift k body1 body ...)))

(define (reset* thunk)
  (call-with-prompt %default-tag thunk (lambda (k receiver) (receiver k))))

(define (shift* receiver)
  (if (continuation-prompt-available? %default-tag)
      (abort (lambda (k) (reset* (lambda () (receiver (lambda results (reset* (lambda () (apply k results)))))))))
      (%shared-shift* receiver)))

(define (abort . results)
  (apply abort-to-prompt (if (continuation-prompt-available? %default-tag) %default-tag 'default-prompt) results))

(define-syntax %
  (syntax-rules ()
    ((_ body) (% body %default-handler))
    ((_ body handler) (% %default-tag body handler))
    ((_ tag body handler) (call-with-prompt tag (lambda () body) handler))))

(define (%default-handler k receiver)
  (% (receiver k)))
