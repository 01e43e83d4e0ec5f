;;; SRFI 41: streams.

(export define-stream list->stream port->stream stream stream->list stream-append stream-car stream-cdr stream-concat stream-cons
        stream-constant stream-drop stream-drop-while stream-filter stream-fold stream-for-each stream-from stream-iterate
        stream-lambda stream-length stream-let stream-map stream-match stream-null stream-null? stream-of stream-pair?
        stream-range stream-ref stream-reverse stream-scan stream-take stream-take-while stream-unfold stream-unfolds stream-zip
        stream?)

;;; A stream is a promise of the empty list, or of a pair of a promise and a stream.

(define %stream-type (%make-record-type 'stream '(promise)))
(define (stream? x) (%record? x %stream-type))
(define (%wrapped promise) (%record %stream-type promise))
(define (%unwrapped who stream) (%check who stream? "a stream" stream) (%record-ref stream 0))

(define-syntax-rule (%lazily body ...) (%wrapped (delay-force (%unwrapped 'stream-lambda (let () body ...)))))
(define-syntax-rule (stream-lambda formals body1 body ...) (lambda formals (%lazily body1 body ...)))
(define-syntax-rule (stream-cons first rest) (%wrapped (%promise #t (cons (delay first) (%lazily rest)))))
(define stream-null (%wrapped (%promise #t '())))

(define (stream-null? x) (and (stream? x) (null? (force (%record-ref x 0)))))
(define (stream-pair? x) (and (stream? x) (pair? (force (%record-ref x 0)))))

(define (%contents who stream)
  (%check who stream-pair? "a stream that is not empty" stream)
  (force (%record-ref stream 0)))

(define (stream-car stream) (force (car (%contents 'stream-car stream))))
(define (stream-cdr stream) (cdr (%contents 'stream-cdr stream)))

;;; Syntax.

(define-syntax-rule (define-stream (name . formals) body1 body ...)
  (define name (stream-lambda formals body1 body ...)))

(define-syntax stream
  (syntax-rules ()
    ((_) stream-null)
    ((_ first rest ...) (stream-cons first (stream rest ...)))))

(define-syntax-rule (stream-let name ((variable value) ...) body1 body ...)
  ((letrec ((name (stream-lambda (variable ...) body1 body ...))) name) value ...))

(define-syntax-rule (stream-match subject clause ...)
  (let ((given subject))
    (%check-streams 'stream-match given)
    (cond ((%match-clause given clause) => (lambda (body) (body))) ... (else (%match-failed given)))))

(define-syntax %match-clause
  (syntax-rules ()
    ((_ given (pattern body)) (%match-stream given pattern () (lambda () body)))
    ((_ given (pattern fender body)) (%match-stream given pattern () (and fender (lambda () body))))))

(define-syntax %match-stream
  (syntax-rules (_)
    ((form given () bindings body) (and (stream-null? given) (let bindings body)))
    ((form given _ bindings body) (let bindings body))
    ((form given (_ . rest) bindings body)
     (and (stream-pair? given) (let ((later (stream-cdr given))) (%match-stream later rest bindings body))))
    ((form given (name . rest) (binding ...) body)
     (%match-stream given (_ . rest) (binding ... (name (stream-car given))) body))
    ((form given name (binding ...) body) (let (binding ... (name given)) body))))

(define-syntax-rule (stream-of item clause ...)
  (%comprehension item stream-null clause ...))

(define-syntax %comprehension
  (syntax-rules (in is)
    ((_ item later) (stream-cons item later))
    ((_ item later (name in source) clause ...)
     (stream-let next ((rest source))
       (if (stream-null? rest) later (let ((name (stream-car rest))) (%comprehension item (next (stream-cdr rest)) clause ...)))))
    ((_ item later (name is value) clause ...) (let ((name value)) (%comprehension item later clause ...)))
    ((_ item later test clause ...) (if test (%comprehension item later clause ...) later))))

;;; Procedures. Each checks its arguments at once, and does the rest when an item is asked for.

(define (%check-streams who . streams) (for-each (lambda (stream) (%check who stream? "a stream" stream)) streams))
(define (%check-procedures who . procedures) (for-each (lambda (f) (%check who procedure? "a procedure" f)) procedures))

(define (list->stream items)
  (%check 'list->stream list? "a list" items)
  (stream-let next ((items items)) (if (null? items) stream-null (stream-cons (car items) (next (cdr items))))))

(define (port->stream [port (current-input-port)])
  (%check 'port->stream input-port? "an input port" port)
  (stream-let next () (let ((character (read-char port))) (if (eof-object? character) stream-null (stream-cons character (next))))))

(define stream->list
  (case-lambda
    ((stream) (reverse (stream-fold (lambda (items item) (cons item items)) '() stream)))
    ((count stream) (stream->list (if count (stream-take count stream) stream)))))

(define (stream-append . streams)
  (apply %check-streams 'stream-append streams)
  (stream-let next ((streams streams))
    (cond ((null? streams) stream-null)
          ((null? (cdr streams)) (car streams))
          ((stream-null? (car streams)) (next (cdr streams)))
          (else (stream-cons (stream-car (car streams)) (next (cons (stream-cdr (car streams)) (cdr streams))))))))

(define (stream-concat streams)
  (%check-streams 'stream-concat streams)
  (stream-of item (stream in streams) (item in (begin (%check-streams 'stream-concat stream) stream))))

(define (stream-constant . items)
  (stream-let next ((rest items))
    (cond ((null? items) stream-null)
          ((null? rest) (next items))
          (else (stream-cons (car rest) (next (cdr rest)))))))

(define (stream-drop count stream)
  (%check-natural 'stream-drop count)
  (%check-streams 'stream-drop stream)
  (stream-let next ((count count) (stream stream))
    (if (or (= count 0) (stream-null? stream)) stream (next (- count 1) (stream-cdr stream)))))

(define (stream-take count stream)
  (%check-natural 'stream-take count)
  (%check-streams 'stream-take stream)
  (stream-let next ((count count) (stream stream))
    (if (or (= count 0) (stream-null? stream)) stream-null (stream-cons (stream-car stream) (next (- count 1) (stream-cdr stream))))))

(define-syntax-rule (%walking who (test stream next) body)
  (begin (%check-procedures 'who test)
         (%check-streams 'who stream)
         (stream-let next ((stream stream)) (if (stream-null? stream) stream-null body))))

(define (stream-drop-while drop? stream)
  (%walking stream-drop-while (drop? stream next) (if (drop? (stream-car stream)) (next (stream-cdr stream)) stream)))

(define (stream-take-while keep? stream)
  (%walking stream-take-while (keep? stream next)
            (if (keep? (stream-car stream)) (stream-cons (stream-car stream) (next (stream-cdr stream))) stream-null)))

(define (stream-filter keep? stream)
  (%walking stream-filter (keep? stream next)
            (if (keep? (stream-car stream)) (stream-cons (stream-car stream) (next (stream-cdr stream))) (next (stream-cdr stream)))))

(define (stream-fold f result stream)
  (%check-procedures 'stream-fold f)
  (%check-streams 'stream-fold stream)
  (do ((result result (f result (stream-car stream))) (stream stream (stream-cdr stream))) ((stream-null? stream) result)))

(define (stream-scan f result stream)
  (%check-procedures 'stream-scan f)
  (%check-streams 'stream-scan stream)
  (stream-let next ((result result) (stream stream))
    (stream-cons result (if (stream-null? stream) stream-null (next (f result (stream-car stream)) (stream-cdr stream))))))

(define (stream-map f stream . more)
  (%check-procedures 'stream-map f)
  (apply %check-streams 'stream-map stream more)
  (stream-let next ((streams (cons stream more)))
    (if (any stream-null? streams) stream-null (stream-cons (apply f (map stream-car streams)) (next (map stream-cdr streams))))))

(define (stream-for-each f stream . more) (stream-fold void (void) (apply stream-map f stream more)))
(define (stream-zip stream . more) (apply stream-map list stream more))
(define (stream-ref stream index) (stream-car (stream-drop index stream)))

(define (stream-length stream)
  (%check-streams 'stream-length stream)
  (do ((count 0 (+ count 1)) (stream stream (stream-cdr stream))) ((stream-null? stream) count)))

(define (stream-reverse stream)
  (%check-streams 'stream-reverse stream)
  (stream-let next ((stream stream) (reversed stream-null))
    (if (stream-null? stream) reversed (next (stream-cdr stream) (stream-cons (stream-car stream) reversed)))))

(define (stream-iterate f seed)
  (%check-procedures 'stream-iterate f)
  (stream-let next ((seed seed)) (stream-cons seed (next (f seed)))))

(define (stream-from first [step 1])
  (%check 'stream-from number? "a number" first)
  (%check 'stream-from number? "a number" step)
  (stream-iterate (lambda (x) (+ x step)) first))

(define (stream-range first past [step (if (< first past) 1 -1)])
  (%check 'stream-range real? "a real number" past)
  (stream-take-while (lambda (x) (if (> step 0) (< x past) (> x past))) (stream-from first step)))

(define (stream-unfold item more? step seed)
  (%check-procedures 'stream-unfold item more? step)
  (stream-let next ((seed seed)) (if (more? seed) (stream-cons (item seed) (next (step seed))) stream-null)))

;; Each round gives the next seed, and for each stream a list of items, #f for none, or () for its end.
(define (stream-unfolds generate seed)
  (%check-procedures 'stream-unfolds generate)
  (let ((rounds (stream-let next ((seed seed))
                  (receive (seed . results) (generate seed) (stream-cons results (next seed))))))
    (apply values (build-list (length (stream-car rounds))
                              (lambda (index)
                                (stream-let next ((rounds rounds))
                                  (let ((result (list-ref (stream-car rounds) index)))
                                    (if (null? result)
                                        stream-null
                                        (stream-append (list->stream (or result '())) (next (stream-cdr rounds)))))))))))
