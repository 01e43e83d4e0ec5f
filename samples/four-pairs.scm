;; One program tells the four pairs apart. It is from Shan, "A static simulation of dynamic
;; delimited control". Two questions decide its answer:
;;
;;   does the operator's body run inside the delimiter?    If not, g captures (cons 'a []).
;;   does f bring a delimiter of its own?                  If not, h captures (cons 'b []).
;;
;; Neither g nor h is ever called, so what they capture is missing from the answer.

(define-syntax try
  (syntax-rules ()
    ((_ delimit capture)
     (let ((answer (delimit
                    (delimit
                     (cons 'a (delimit
                               (let ((y (capture f (capture g (cons 'b (f '()))))))
                                 (capture h y))))))))
       (display 'capture)
       (display ": ")
       (write answer)
       (newline)))))

(try reset shift)
(try prompt control)
(try reset0 shift0)
(try prompt0 control0)
