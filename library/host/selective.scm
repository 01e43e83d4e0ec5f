;;; For a selective translation. These come before any other definition of the same name.

;;; A translated procedure that takes any number of arguments finds its continuation at their end.

(define (%last-items items count)
  (list-tail items (- (length items) count)))

(define (%items-before items tail)
  (if (eq? items tail) '() (cons (car items) (%items-before (cdr items) tail))))

;;; Direct code is passed no lc, and finds it in the program's register %lc.

(define (%restoring thunk)
  (let* ((outer %lc) (value (thunk)))
    (set! %lc outer)
    value))

;;; A failure never returns, so it needs no continuation. The host unwinds the direct code to where the
;;; translated code was started, and the program's handlers take over from there.

(define (%catching thunk)
  (%restoring
   (lambda ()
     (let run ((thunk thunk))
       (let ((outcome (%host-catch thunk (lambda (raised) (cons %catching raised)))))
         (if (and (pair? outcome) (eq? (car outcome) %catching))
             (let ((x (%from-host (cdr outcome))))
               (run (lambda () (%handle x))))
             outcome))))))

(define (%throw x)
  (if (null? %lc) (%uncaught x) (%host-raise x)))

(define (%from-host raised) (%as-error-object raised))

(define (%as-error-object raised)
  (let ((failure (%host-failure raised)))
    (if failure
        (apply (lambda (kind who message irritants)
                 (let ((who (if (symbol? who) (symbol->string who) who)))
                   (%make-error kind (if (string? who) (string-append who ": " message) message) irritants)))
               failure)
        raised)))

;;; What the host would not notice, or not tell apart.

(define (%fault error-object) (%throw error-object))

(define (%try-value-of x name)
  (if (eq? x %undefined)
      (%fault (%make-error 'undefined "a variable is used before its definition:" (list name)))
      x))

(define %try-/
  (case-lambda
    ((x) (%try-/ 1 x))
    ((x y) (if (eqv? y 0) (%fault (%error '/ 'divide-by-zero "division by zero:" x y)) (/ x y)))
    ((x y . more) (apply %try-/ (%try-/ x y) more))))

;;; An application's main often reads its input and flushes its output, and should not need R7RS for that.

(define (%try-read . ports)
  (if (and (pair? ports) (not (input-port? (car ports)))) (%try-wrong-type 'read "an input port" (car ports)))
  (%host-catch (lambda () (apply read ports))
               (lambda (raised) (%fault (%make-error 'read "read: the text is not a datum" '())))))

(define %flush-output-port
  (%by-host
   (chez flush-output-port)
   (guile (@ (guile) force-output))
   (chicken flush-output)
   (racket flush-output)))
