;;; The host's own exceptions. A clause of %by-host that a script can use mentions no other definition.

;; Calls a thunk. If that raises something, it is left, and the handler is called in its place.
(define %host-catch
  (%by-host
   (chez (lambda (thunk handler) (guard (raised (#t (handler raised))) (thunk))))
   (guile
    (let ((unwind? ((@ (guile) symbol->keyword) 'unwind?)))
      (lambda (thunk handler)
        ((@ (guile) with-exception-handler)
         (lambda (raised)
           (if (eq? ((@ (guile) exception-kind) raised) 'quit) ((@ (guile) raise-exception) raised) (handler raised)))
         thunk unwind? #t))))
   (chicken
    (let ()
      (import (chicken condition))
      (lambda (thunk handler) (handle-exceptions raised (handler raised) (thunk)))))
   (racket (lambda (thunk handler) (with-handlers (((lambda (raised) (not (exn:break? raised))) handler)) (thunk))))
   (else (lambda (thunk handler) (guard (raised (#t (handler raised))) (thunk))))))

(define %host-raise
  (%by-host
   (chez raise)
   (guile (@ (guile) raise-exception))
   (chicken (let () (import (chicken condition)) abort))
   (else raise)))

;; The kind, the culprit, the message and the irritants of an error of the host's; or else #f.
(define %host-failure
  (%by-host
   (chez
    (lambda (raised)
      (and (message-condition? raised)
           (let ((who (and (who-condition? raised) (condition-who raised)))
                 (words (condition-message raised))
                 (irritants (if (irritants-condition? raised) (condition-irritants raised) '())))
             (define (says? start)
               (string=? start (substring words 0 (min (string-length start) (string-length words)))))
             (if (format-condition? raised)
                 (list (cond ((i/o-error? raised) 'file)
                             ((says? "undefined for") 'divide-by-zero)
                             ((or (says? "incorrect number") (says? "incorrect argument count")) 'arity)
                             ((or (says? "~s is not a valid index") (says? "index") (says? "~s and ~s")) 'range)
                             (else 'type))
                       who (apply format words irritants) '())
                 (list 'error who words irritants))))))
   (guile
    (lambda (raised)
      (let ((kind ((@ (guile) exception-kind) raised)) (parts ((@ (guile) exception-args) raised)))
        (cond ((and (= (length parts) 4) (string? (cadr parts)))
               (list (case kind
                       ((wrong-type-arg) 'type) ((out-of-range) 'range) ((wrong-number-of-args) 'arity)
                       ((numerical-overflow) 'divide-by-zero) ((system-error) 'file) (else 'error))
                     (car parts) (apply (@ (guile) simple-format) #f (cadr parts) (or (list-ref parts 2) '())) '()))
              (((@ (ice-9 exceptions) exception-with-message?) raised)
               (list 'error #f ((@ (ice-9 exceptions) exception-message) raised)
                     (if ((@ (ice-9 exceptions) exception-with-irritants?) raised)
                         ((@ (ice-9 exceptions) exception-irritants) raised)
                         '())))
              (else #f)))))
   (chicken
    (let ()
      (import (chicken condition))
      (lambda (raised)
        (define (is? kind) ((condition-predicate kind) raised))
        (define (part name default) (get-condition-property raised 'exn name default))
        (and (is? 'exn)
             (list (cond ((is? 'arithmetic) 'divide-by-zero) ((is? 'arity) 'arity) ((is? 'bounds) 'range)
                         ((is? 'file) 'file) ((is? 'type) 'type) (else 'error))
                   (part 'location #f) (part 'message "") (part 'arguments '()))))))
   (racket
    (lambda (raised)
      (and (exn:fail? raised)
           (list (cond ((exn:fail:contract:divide-by-zero? raised) 'divide-by-zero)
                       ((exn:fail:contract:arity? raised) 'arity)
                       ((exn:fail:contract? raised) 'type)
                       ((exn:fail:filesystem? raised) 'file)
                       (else 'error))
                 #f (exn-message raised) '()))))
   (else
    (lambda (raised)
      (and (error-object? raised)
           (list (cond ((file-error? raised) 'file) ((read-error? raised) 'read) (else 'error))
                 #f (error-object-message raised) (error-object-irritants raised)))))))

;; What the host's `error` would raise.
(define (%host-error message irritants)
  (%by-host
   (chez (condition (make-error) (make-message-condition message) (make-irritants-condition irritants)))
   (guile
    (let ((template (apply string-append "~A" (map (lambda (irritant) " ~S") irritants))))
      ((@ (guile) make-exception)
       ((@ (ice-9 exceptions) make-exception-with-message) message)
       ((@ (ice-9 exceptions) make-exception-with-irritants) irritants)
       ((@ (guile) make-exception-from-throw) 'misc-error (list #f template (cons message irritants) #f)))))
   (racket
    (make-exn:fail (apply string-append message (map (lambda (irritant) (format " ~e" irritant)) irritants))
                   (current-continuation-marks)))
   (else (%host-catch (lambda () (apply error message irritants)) (lambda (raised) raised)))))
