;;; For a defunctionalized program, whose procedures are data. These come before any other definition
;;; of the same name.

(define %procedure-mark (list 'procedure))

;; A procedure is a mark, its tag, and its free variables.
(define (%closure . parts) (apply vector %procedure-mark parts))

(define (%procedure? x)
  (and (vector? x) (> (vector-length x) 1) (eq? (vector-ref x 0) %procedure-mark)))

(define (%vector? x)
  (and (vector? x) (not (%procedure? x)) (not (%any-record? x))))

(define (%has-slots? x)
  (and (vector? x) (not (%procedure? x))))

(define (%is-call? f tag arguments)
  (and (%procedure? f) (eq? (vector-ref f 1) tag) (list? arguments)))

(define (%takes? f tag count arguments)
  (and (%is-call? f tag arguments) (= (length arguments) count)))

(define (%takes-at-least? f tag count arguments)
  (and (%is-call? f tag arguments) (>= (length arguments) count)))

(define (%wrong-call f arguments)
  (%stop '("a wrong call:") (list (cons f arguments))))

(define (%checked-call f arguments)
  (%fault (if (%procedure? f)
              (%error (vector-ref f 1) 'arity "cannot be called with these arguments:" arguments)
              (%type-error 'call "a procedure" f))))

;;; A check returns its result or a fault, and the program tests which.

(define (%return v) v)
(define (%failed error-object) (%fault error-object))
