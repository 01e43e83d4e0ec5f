;;; SRFI 248, "Minimal delimited continuations": a handler that is given the continuation, as by shift0.

(export => else empty-continuation? guard raise raise-continuable with-exception-handler with-unwind-handler)

(define %unwind-key (list 'unwind))

;; The tag of a with-unwind-handler, while an object that was raised in tail position of its thunk is on its way.
(define %raised-in-tail #f)

(define (raise-continuable x)
  (%if-linked empty-continuation? (set! %raised-in-tail (and %tail-position? (%innermost %unwind-key))) #f)
  (%shared-raise-continuable x))

(define (with-unwind-handler handler thunk)
  (%check 'with-unwind-handler procedure? "a procedure" handler)
  (%check 'with-unwind-handler procedure? "a procedure" thunk)
  (let ((tag (make-continuation-prompt-tag 'with-unwind-handler)))
    (reset0-at tag
      (with-exception-handler
       (lambda (x)
         (%if-linked empty-continuation?
                     (let ((empty? (eq? %raised-in-tail tag)))
                       (set! %raised-in-tail #f)
                       (shift0-at tag k (handler x (if empty? (%empty-continuation k) k))))
                     (shift0-at tag k (handler x k))))
       (%if-linked empty-continuation?
                   (lambda () (%mark %unwind-key tag (lambda () (%call-in-position #t thunk))))
                   thunk)))))

(define (%empty-continuation k)
  (%continuation (%record-ref k 1) 'empty (%continuation-tag k) (%record-ref k 4)))

(define (empty-continuation? k)
  (%check 'empty-continuation? continuation? "a continuation" k)
  (eq? (%continuation-kind k) 'empty))

(define-syntax guard
  (syntax-rules (else)
    ((_ (x (test result ...) clause ...) body1 body ...) (%shared-guard (x (test result ...) clause ...) body1 body ...))
    ((_ (x k clause ... (else result1 result ...)) body1 body ...)
     (with-unwind-handler (lambda (x k) (cond clause ... (else result1 result ...))) (lambda () body1 body ...)))
    ((_ (x k clause ...) body1 body ...)
     (with-unwind-handler (lambda (x k) (cond clause ... (else (call-with-values (lambda () (raise-continuable x)) k))))
                          (lambda () body1 body ...)))))
