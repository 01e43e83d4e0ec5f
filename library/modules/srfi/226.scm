;;; SRFI 226, "Control Features", apart from threads.

(export-all (srfi 226 prompt) (srfi 226 continuation) (srfi 226 shift-reset) (srfi 226 inspection)
            (srfi 226 continuation-mark) (srfi 226 parameter) (srfi 226 fluid) (srfi 226 call-in-initial-continuation)
            (srfi 226 promise) (srfi 226 exception) (srfi 226 condition) (srfi 226 time) (srfi 226 thread-local))

(export &concurrent-modification &thread &thread-abandoned-mutex &thread-already-terminated &thread-timeout
        concurrent-modification-violation? condition-variable-broadcast! condition-variable-signal! condition-variable?
        current-interrupt-level current-thread disable-interrupts! enable-interrupts! make-concurrent-modification-violation
        make-condition-variable make-mutex make-thread make-thread-abandoned-mutex-condition
        make-thread-already-terminated-condition make-thread-condition make-thread-timeout-condition mutex-lock! mutex-state
        mutex-unlock! mutex? thread thread-abandoned-mutex-condition? thread-already-terminated-condition? thread-condition?
        thread-interrupt! thread-join! thread-schedule-terminate! thread-start! thread-terminate! thread-timeout-condition?
        thread-yield! thread? with-interrupts-disabled with-interrupts-enabled)
