;;; Holds a module's procedures against the real system's. This text runs after one of the headers
;;; beside it, both in that system and in unshift. A call is a name and some of the samples.
;;;
;;; In the real system, (record names most) looks for calls that succeed, and writes each with what it
;;; gives and what it leaves of its arguments. In unshift, (replay) reads those, and writes any that differ.

(define-syntax sampled
  (syntax-rules () ((_ expression ...) (list (cons 'expression (lambda () expression)) ...))))

(define samples
  (append (sampled 0 1 2 -3 12 2.5 4. 1/2 'a #t #f #\b #\space (string) (string #\b) (string-copy " ab Cb")
                   (list) (list 1 2 3) (list 2 1 2 4) (list (cons 'a 1) (cons 2 'b)) (list (list 1 2) (list 3))
                   (list (string #\x) (string #\y)) (list #\a #\b) (cons 1 2) (vector 3 1 2) (vector 1 2)
                   odd? + - < eqv? list char-alphabetic? char-upcase)
          (map (lambda (expression) (cons expression (value-of `(lambda () ,expression)))) own-samples)))

;; As data that every system writes alike, of a bounded size.
(define (plain x depth)
  (cond ((= depth 0) '...)
        ((pair? x) (cons (plain (car x) (- depth 1)) (plain (cdr x) (- depth 1))))
        ((vector? x) (cons 'vector (plain (vector->list x) depth)))
        ((char? x) (list 'char (char->integer x)))
        ((string? x) (if (equal? x (list->string (map (lambda (c) (if (char<=? #\space c #\~) c #\?)) (string->list x)))) x 'text))
        ((and (number? x) (not (real? x))) (list 'complex (plain (real-part x) depth) (plain (imag-part x) depth)))
        ((and (real? x) (inexact? x)) (if (< -1e12 x 1e12) (list 'float (inexact->exact (round (* x 1e6)))) 'large))
        ((symbol? x) (if (memq x '(a b)) x (plain (symbol->string x) depth)))
        ((or (number? x) (boolean? x) (null? x)) x)
        ((own-view x) => (lambda (view) (plain view (- depth 1))))
        ((procedure? x) 'procedure)
        (else 'other)))

;; The results, and then the arguments if they have changed; or #f if the call fails.
(define (outcome procedure expressions)
  (define (made) (map (lambda (expression) ((cdr (assoc expression samples)))) expressions))
  (attempt (lambda ()
             (let* ((arguments (made))
                    (results (plain (call-with-values (lambda () (apply procedure arguments)) list) 14))
                    (after (plain arguments 14)))
               (if (equal? after (plain (made) 14)) (list results) (list results after))))))

(define (record names most)
  (define expressions (list->vector (map car samples)))
  (define seed 1)
  (define (below bound)
    (set! seed (modulo (* seed 48271) 2147483647))
    (modulo seed bound))
  (define (any-sample) (vector-ref expressions (below (vector-length expressions))))
  (define (any-call count) (if (= count 0) '() (cons (any-sample) (any-call (- count 1)))))
  ;; One more argument, or one that is different.
  (define (near call)
    (let change ((call call) (index (below (+ (length call) 1))))
      (cond ((null? call) (list (any-sample)))
            ((= index 0) (cons (any-sample) (cdr call)))
            (else (cons (car call) (change (cdr call) (- index 1)))))))
  (define (search name procedure)
    (define refused (map list (refused-counts procedure)))
    (do ((round 0 (+ round 1))
         (found '()
                (let* ((call (if (and (pair? found) (odd? round))
                                 (near (car (list-ref found (below (length found)))))
                                 (any-call (below 5))))
                       (result (and (< (length call) 6) (not (assoc call found))
                                    (not (assv (length call) refused)) (outcome procedure call))))
                  ;; Calls that give the same teach little.
                  (if (and result (not (member (cons (length call) result) (map cdr found))))
                      (cons (cons call (cons (length call) result)) found)
                      found))))
        ((or (>= round (if (null? found) 1500 700)) (= (length found) most))
         (for-each (lambda (entry) (write (cons (cons name (car entry)) (cddr entry))) (newline)) (reverse found)))))
  (for-each (lambda (name)
              (let ((value (attempt (lambda () (value-of name)))))
                (if (procedure? value) (search name value) #f)))
            names))

;; It reads them all first, since a call may read too.
(define (replay)
  (define entries (let next () (let ((entry (read))) (if (eof-object? entry) '() (cons entry (next))))))
  (do ((rest entries (cdr rest)) (known '() known))
      ((null? rest))
    (let ((entry (car rest)))
      (if (assq (caar entry) known) #f (set! known (list (cons (caar entry) (value-of (caar entry))))))
      (let ((result (outcome (cdar known) (cdar entry))))
        (if (equal? result (cdr entry)) #f (begin (write entry) (display " but ") (write result) (newline)))))))
