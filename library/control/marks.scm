;;; Continuation marks: Clements, Flatt and Felleisen, "Modeling an algebraic stepper".
;;;
;;; A frame that has marks is an entry of the context. To set a mark in tail position leaves that entry
;;; and enters another, so a loop takes no space. The datum is #(joined? marks), where marks is an
;;; association list. A frame is joined if nothing stands between it and the next entry. That matters
;;; when a composable continuation puts it on another frame: then the two are one.

(define %marks-key (list 'marks))
(define %frame-tag (list 'frame))

(define (%joined? frame) (vector-ref frame 0))
(define (%frame-marks frame) (vector-ref frame 1))

;; Whether the procedure in hand was called with nothing between it and the innermost entry. The linker
;; keeps this so, in a program that can set it: see src/link/control/tail_position.rs.
(define %tail-position? #f)

;; It makes no other call, so the linker leaves it as it is.
(define (%call-in-position tail? thunk)
  (set! %tail-position? tail?)
  (thunk))

;; The same two, for library code that must not bring marks into a program that has none.
(define-syntax-rule (%in-tail-position?) (%if-linked %call-in-position %tail-position? #f))

(define-syntax-rule (%in-position tail? call)
  (%if-linked %call-in-position (%call-in-position tail? (lambda () call)) call))

;; The datum of the innermost entry, if that has this key.
(define (%innermost key)
  (let ((entries (%entries #f)))
    (and (pair? entries) (eq? (caaar entries) key) (cdaar entries))))

(define (%enter-frame joined? marks thunk)
  (reset0-at %frame-tag (%mark %marks-key (vector joined? marks) (lambda () (%call-in-position #t thunk)))))

(define (%with-marks marks thunk)
  (let ((frame (and %tail-position? (%innermost %marks-key))))
    (if frame
        (%leave %frame-tag
                (lambda ()
                  (%in-position (%joined? frame) (%with-marks (%merge-marks marks (%frame-marks frame)) thunk))))
        (%enter-frame %tail-position? marks thunk))))

(define (%merge-marks marks earlier)
  (cond ((null? earlier) marks)
        ((assq (caar earlier) marks) (%merge-marks marks (cdr earlier)))
        (else (cons (car earlier) (%merge-marks marks (cdr earlier))))))

(define-syntax-rule (with-continuation-mark key value body)
  (%with-marks (list (cons key value)) (lambda () body)))

;; (enter thunk), where enter adds an entry to the context; but to the marks, thunk is in tail position.
(define (%beneath-frame enter thunk)
  (%if-linked %call-in-position
              (let ((frame (and %tail-position? (%innermost %marks-key))))
                (if frame
                    (%leave %frame-tag (lambda () (enter (lambda () (%enter-frame #f (%frame-marks frame) thunk)))))
                    (enter thunk)))
              (enter thunk)))

(define call-with-immediate-continuation-mark
  (case-lambda
    ((key receiver) (call-with-immediate-continuation-mark key receiver #f))
    ((key receiver default)
     (%check 'call-with-immediate-continuation-mark procedure? "a procedure" receiver)
     (let next ((entries (if (%in-tail-position?) (%entries #f) '())))
       (let ((frame (and (pair? entries) (eq? (caaar entries) %marks-key) (cdaar entries))))
         (cond ((not frame) (receiver default))
               ((assq key (%frame-marks frame)) => (lambda (mark) (receiver (cdr mark))))
               (else (next (if (%joined? frame) (%entries (cdr (%entries (cdr entries)))) '())))))))))

(define %mark-key-type (%make-record-type 'continuation-mark-key '(name) 'named))
(define (continuation-mark-key? x) (%record? x %mark-key-type))

(define make-continuation-mark-key
  (case-lambda
    (() (%record %mark-key-type #f))
    ((name) (%record %mark-key-type name))))

;;; A mark set holds the (key . datum) of some entries, innermost first.

(define %mark-set-type (%make-record-type 'continuation-mark-set '(entries)))
(define (continuation-mark-set? x) (%record? x %mark-set-type))

(define current-continuation-marks
  (case-lambda
    (() (%record %mark-set-type (%if-linked %call-in-position (%entries-within 'default-prompt) '())))
    ((tag)
     (%check-tag 'current-continuation-marks tag)
     (%record %mark-set-type (%entries-within tag)))))

(define continuation-marks
  (case-lambda
    ((k) (continuation-marks k 'default-prompt))
    ((k tag)
     (%check-tag 'continuation-marks tag)
     (if k (%check 'continuation-marks %continuation? "a continuation" k))
     (if (and k (not (eq? tag 'default-prompt)) (not (eq? tag (%continuation-tag k))) (not (%prompt-in? tag k)))
         (%missing-delimiter tag))
     (%record %mark-set-type (if k (%entries-until tag (%continuation-entries k)) '())))))

;; The marks of each frame. The set #f is that of the present context.
(define (%frames who set tag)
  (%check-tag who tag)
  (if set (%check who continuation-mark-set? "a continuation mark set or #f" set))
  (let next ((entries (if set (%entries-until tag (%record-ref set 0)) (%entries-within tag))))
    (cond ((null? entries) '())
          ((not (eq? (caar entries) %marks-key)) (next (cdr entries)))
          ((and (%joined? (cdar entries)) (pair? (cddr entries)) (eq? (car (caddr entries)) %marks-key))
           (let ((frames (next (cddr entries))))
             (cons (%merge-marks (%frame-marks (cdar entries)) (car frames)) (cdr frames))))
          (else (cons (%frame-marks (cdar entries)) (next (cddr entries)))))))

(define continuation-mark-set->list
  (case-lambda
    ((set key) (continuation-mark-set->list set key 'default-prompt))
    ((set key tag)
     (let next ((frames (%frames 'continuation-mark-set->list set tag)))
       (cond ((null? frames) '())
             ((assq key (car frames)) => (lambda (mark) (cons (cdr mark) (next (cdr frames)))))
             (else (next (cdr frames))))))))

(define* (continuation-mark-set->list* set keys #:optional (default #f) (tag 'default-prompt))
  (%check 'continuation-mark-set->list* list? "a list" keys)
  (filter-map (lambda (marks)
                (let ((found (map (lambda (key) (assq key marks)) keys)))
                  (and (any pair? found)
                       (list->vector (map (lambda (mark) (if mark (cdr mark) default)) found)))))
              (%frames 'continuation-mark-set->list* set tag)))

(define (continuation-mark-set->iterator . arguments)
  (let iterator ((rest (apply continuation-mark-set->list* arguments)))
    (lambda ()
      (if (null? rest)
          (values #f (lambda () (error "continuation-mark-set->iterator: there are no more marks")))
          (values (car rest) (iterator (cdr rest)))))))

;; In the present context, it goes no further than the mark that it finds.
(define continuation-mark-set-first
  (case-lambda
    ((set key) (continuation-mark-set-first set key #f 'default-prompt))
    ((set key default) (continuation-mark-set-first set key default 'default-prompt))
    ((set key default tag)
     (%check-tag 'continuation-mark-set-first tag)
     (if (or set (not (%has-prompt? tag)))
         (let ((found (continuation-mark-set->list set key tag))) (if (null? found) default (car found)))
         (let next ((entries (%entries #f)))
           (cond ((or (null? entries) (eq? (caaar entries) tag)) default)
                 ((and (eq? (caaar entries) %marks-key) (assq key (%frame-marks (cdaar entries)))) => cdr)
                 (else (next (%entries (cdr entries))))))))))
