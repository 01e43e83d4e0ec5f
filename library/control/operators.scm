;;; The control operators that need no equation of their own.

(define call/cc %call/cc)
(define call-with-current-continuation %call/cc)

(define-syntax-rule (let/cc k body1 body ...)
  (%call/cc (lambda (k) body1 body ...)))

;; With a tag of its own, an escape passes through any reset.
(define (call/ec receiver)
  (let ((tag (make-continuation-prompt-tag 'call/ec))
        (tail? (%in-tail-position?)))
    (reset0-at tag
      (receiver (%if-linked %continuation?
                            (%escape-continuation tag tail?)
                            (let ((%continuation (lambda results (%leave tag (lambda () (apply values results))))))
                              %continuation))))))

(define call-with-escape-continuation call/ec)

(define-syntax-rule (let/ec k body1 body ...)
  (call/ec (lambda (k) body1 body ...)))

(define let-escape-continuation let/ec)

(define (abort . results)
  (%leave 'default-prompt (lambda () (apply values results))))

;;; Sitaram, "Handling control".

(define-syntax %
  (syntax-rules ()
    ((_ body) (reset body))
    ((_ body handler) (%call-with-handler 'default-prompt handler (lambda () body)))
    ((_ body handler #:tag tag) (call-with-continuation-prompt (lambda () body) tag handler))))

(define fcontrol
  (case-lambda
    ((x) (%fcontrol 'default-prompt x))
    ((first second third)
     (cond ((eq? second '#:tag) (%fcontrol third first))
           ((eq? first '#:tag) (%fcontrol second third))
           (else (%wrong-arity 'fcontrol (list first second third)))))))

(define (%fcontrol tag x)
  (%take tag (lambda (k) (%leave tag (values x k)))))

;;; Hieb and Dybvig, "Continuations and concurrency".

(define (spawn receiver)
  (let ((tag (make-continuation-prompt-tag 'spawn)))
    (reset0-at tag (receiver (lambda (f) (shift0-at tag k (f k)))))))

;;; Queinnec and Serpette, "A dynamic extent control operator for partial continuations".

(define (splitter receiver)
  (let ((tag (make-continuation-prompt-tag 'splitter)))
    (reset0-at tag (receiver (lambda (thunk) (%leave tag thunk)) (lambda (f) (%take tag f))))))

;;; Gunter, Rémy and Riecke, "A generalization of exceptions and control in ML-like languages".

(define new-prompt make-continuation-prompt-tag)
(define set prompt0-at)
(define cupto control0-at)

;;; shift and reset as procedures, in Guile and in Gauche.

(define (reset* thunk) (reset (thunk)))
(define (shift* receiver) (shift k (receiver k)))
(define call/pc shift*)
