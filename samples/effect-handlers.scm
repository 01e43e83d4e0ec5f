;; Effect handlers. An effect is a prompt tag, and to perform it is to capture up to its handler.
;; A deep handler comes back with each resumption, as reset0 does with shift0. A shallow one
;; handles a single request, as prompt0 does with control0.

;; What a delimiter returns is a procedure, which waits for the handler's two clauses.
(define (request value k) (lambda (on-return on-request) (on-request value k)))
(define (result value) (lambda (on-return on-request) (on-return value)))

(define (perform-deep effect value) (shift0-at effect k (request value k)))

(define (handle-deep effect thunk on-return on-request)
  (let handle ((outcome (reset0-at effect (result (thunk)))))
    (outcome on-return
             (lambda (value k) (on-request value (lambda (reply) (handle (k reply))))))))

(define (perform-shallow effect value) (control0-at effect k (request value k)))

;; Without its delimiter, k gives an outcome that no clause has seen: take the value out of it.
(define (handle-shallow effect thunk on-return on-request)
  ((prompt0-at effect (result (thunk)))
   on-return
   (lambda (value k) (on-request value (lambda (reply) ((k reply) (lambda (value) value) #f))))))

;; Deep: one handler answers every request. It lets `note` pass, to the handler outside.
(define ask (make-continuation-prompt-tag 'ask))
(define note (make-continuation-prompt-tag 'note))

(define (with-answer answer thunk)
  (handle-deep ask thunk (lambda (value) value) (lambda (question resume) (resume answer))))

(define (with-notes thunk)
  (handle-deep note thunk list (lambda (text resume) (cons text (resume #f)))))

(write (with-notes
        (lambda ()
          (with-answer 21
            (lambda ()
              (perform-deep note 'asking)
              (let ((sum (+ (perform-deep ask 'first) (perform-deep ask 'second))))
                (perform-deep note 'answered)
                sum))))))
(newline)

;; Shallow: each request may have a different handler. These two take turns.
(define turn (make-continuation-prompt-tag 'turn))

(define (alternate this other thunk)
  (handle-shallow turn thunk
                  (lambda (value) value)
                  (lambda (n resume) (alternate other this (lambda () (resume (list this n)))))))

(write (alternate 'ping 'pong (lambda () (map (lambda (n) (perform-shallow turn n)) '(1 2 3)))))
(newline)
