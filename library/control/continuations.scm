;;; Continuations that can be asked about, entered with a thunk, and stopped by barriers.
;;;
;;; The equations bind a plain procedure. In a program that needs more, the linker has each capture wait
;;; for a thunk, and binds what %continuation-maker makes of that procedure: see src/link/control/continuations.rs.

;; The kind is composable, delimited (as `shift` binds), whole or escape.
;; `enter` calls a thunk in the context, and `entries` is a
;; thunk that lists the (key . datum) of its entries.
(define %continuation-type (%make-record-type 'continuation '(procedure enter kind tag entries)))
(define (%continuation? x) (%record? x %continuation-type))
(define (%continuation-kind k) (%record-ref k 2))
(define (%continuation-tag k) (%record-ref k 3))
(define (%continuation-entries k) ((%record-ref k 4)))

(define (continuation? x) (%continuation? x))

;; A procedure of this very name prints as a continuation.
(define (%continuation enter kind tag entries)
  (let ((%continuation (lambda results (enter (lambda () (apply values results))))))
    (%if-linked %continuation? (%record %continuation-type %continuation enter kind tag entries) %continuation)))

;; It is called before the capture, while the entries are still there.
(define (%continuation-maker tag kind minds-barriers?)
  (let* ((entries (%if-linked %continuation-entries (%entries-within tag) (%entries-if-barred tag)))
         (barrier (%if-linked call-with-continuation-barrier (and minds-barriers? (assq %barrier-key entries)) #f)))
    (if (and barrier (not (eq? kind 'whole)))
        (%continuation-violation "cannot capture past a continuation barrier" tag))
    (lambda (resume)
      (%continuation (lambda (thunk)
                       (%if-linked call-with-continuation-barrier (if barrier (%check-inside barrier tag)) #f)
                       (%if-linked %call-in-position (%resume-with-marks kind resume thunk) (resume thunk)))
                     kind
                     tag
                     (lambda () entries)))))

;; A composable continuation takes its outermost frame to be on an entry, so it is given one if need be.
(define (%resume-with-marks kind resume thunk)
  (let ((resuming (lambda () (%call-in-position #f (lambda () (resume thunk))))))
    (if (and (eq? kind 'composable) (not %tail-position?))
        (%enter-frame #f '() resuming)
        (resuming))))

(define %call/cc-for-thunk
  (case-lambda
    ((receiver) (%call/cc-for-thunk receiver 'default-prompt))
    ((receiver tag)
     (let ((make (%continuation-maker tag 'whole #t)))
       ((%call/cc (lambda (resume) (lambda () (receiver (make resume)))) tag))))))

(define (%take-for-thunk tag receiver)
  (let ((make (%continuation-maker tag 'composable #t)))
    ((%take tag (lambda (resume) (lambda () (receiver (make resume))))))))

;; For a call/ec whose delimiter has this tag. Its entries are those outside that.
(define (%escape-continuation tag tail?)
  (%continuation (lambda (thunk) (%leave tag (lambda () (%in-position tail? (thunk)))))
                 'escape
                 'default-prompt
                 (lambda ()
                   (let outside ((entries (%entries #f)))
                     (cond ((null? entries) (%missing-delimiter tag))
                           ((eq? (caaar entries) tag) (%heads (%entries (cdr entries))))
                           (else (outside (%entries (cdr entries)))))))))

(define (call-in-continuation k procedure . arguments)
  (%check 'call-in-continuation %continuation? "a continuation" k)
  (%check 'call-in-continuation procedure? "a procedure" procedure)
  ((%record-ref k 1) (lambda () (apply procedure arguments))))

(define (%prompt-in? tag k)
  (or (and (eq? tag (%continuation-tag k)) (memq (%continuation-kind k) '(whole escape)) #t)
      (and (assq tag (%continuation-entries k)) #t)))

;;; Entries.

;; The (key . datum) of each entry inside the nearest delimiter with this tag.
(define (%entries-within tag)
  (let next ((entries (%entries #f)))
    (cond ((null? entries) (if (eq? tag 'default-prompt) '() (%missing-delimiter tag)))
          ((eq? (caaar entries) tag) '())
          (else (cons (caar entries) (next (%entries (cdr entries))))))))

(define (%heads entries)
  (if (null? entries) '() (cons (caar entries) (%heads (%entries (cdr entries))))))

(define (%entries-until tag entries)
  (if (or (null? entries) (eq? (caar entries) tag))
      '()
      (cons (car entries) (%entries-until tag (cdr entries)))))

;;; Barriers. A jump may leave one, but not enter it.

(define %barrier-key (list 'barrier))

(define (call-with-continuation-barrier thunk)
  (%check 'call-with-continuation-barrier procedure? "a procedure" thunk)
  (%mark %barrier-key (vector 'identity) thunk))

(define-syntax-rule (%entries-if-barred tag)
  (%if-linked call-with-continuation-barrier (if (%nearest %barrier-key) (%entries-within tag) '()) '()))

(define (%check-inside barrier tag)
  (let next ((entries (%entries-within tag)))
    (cond ((null? entries) (%continuation-violation "cannot jump into a continuation barrier" tag))
          ((not (eq? (cdar entries) (cdr barrier))) (next (cdr entries))))))

(define (%continuation-violation message tag)
  (raise (%make-error 'continuation (string-append message ", within") (list tag))))

;;; Records that can be called: see src/link/control/callable.rs.

;; Each is a test, and what gives the procedure of a record that passes it.
(define %callables '())

(define (%make-callable! test procedure-of)
  (set! %callables (cons (cons test procedure-of) %callables)))

;; The procedure that a call of x goes to, or else x.
(define (%callee x)
  (let next ((callables (%if-linked %make-callable! %callables '())))
    (cond ((procedure? x) x)
          ((%if-linked %continuation? (%continuation? x) #f) (%record-ref x 0))
          ((%if-linked parameter? (parameter? x) #f) (%record-ref x 0))
          ((null? callables) x)
          (((caar callables) x) (%callee ((cdar callables) x)))
          (else (next (cdr callables))))))

(define (%call-record x arguments) (apply (%callee x) arguments))
