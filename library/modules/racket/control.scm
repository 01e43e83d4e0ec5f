;;; racket/control.

(export % abort abort/cc call/comp call/prompt control control-at control0 control0-at cupto fcontrol new-prompt prompt prompt-at
        prompt0 prompt0-at reset reset-at reset0 reset0-at set shift shift-at shift0 shift0-at spawn splitter)
