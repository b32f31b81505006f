;;; Lisp's side of the requests that a check makes, which docs/protocol.md lists.

(in-package :puzzlescope)

(defvar *scenery*)
(defvar *states* (make-array 0 :adjustable t :fill-pointer t))

(defun write-json (value)
  "A list of keywords and values is an object, and a vector is an array."
  (flet ((write-items (open close items write-item)
           (write-char open *answers*)
           (loop for (item . more) on items do (funcall write-item item) (when more (write-char #\, *answers*)))
           (write-char close *answers*)))
    (typecase value
      (null (write-string "null" *answers*))
      ((eql t) (write-string "true" *answers*))
      (integer (format *answers* "~D" value))
      (string (write-char #\" *answers*)
              (loop for letter across value
                    do (if (and (char<= #\Space letter #\~) (not (find letter "\"\\")))
                           (write-char letter *answers*)
                           (format *answers* "\\u~4,'0X" (min (char-code letter) 255))))
              (write-char #\" *answers*))
      (vector (write-items #\[ #\] (coerce value 'list) #'write-json))
      (t (write-items #\{ #\} (loop for (key item) on value by #'cddr collect (cons key item))
                      (lambda (member)
                        (format *answers* "\"~(~A~)\":" (car member))
                        (write-json (cdr member))))))))

(defun proper-list-p (value)
  (and (listp value) (ignore-errors (list-length value))))

(defun position-of (board)
  "The keeper's cell and then the boxes', or NIL if the board is no position of the level."
  (let ((width (parse-integer (fact "width"))) (cell -1) keepers boxes)
    (and (proper-list-p board)
         (= (* width (length board)) (length *scenery*))
         (every (lambda (row) (eql (proper-list-p row) width)) board)
         (loop for row in board
               always (loop for code in row
                            do (incf cell)
                               (case code ((3 6) (push cell keepers)) ((2 5) (push cell boxes)))
                            always (eql (svref *scenery* cell) (case code ((0 2 3) 0) (1 1) ((4 5 6) 4)))))
         (= (length keepers) 1)
         (coerce (append keepers (nreverse boxes)) 'vector))))

(defun reading (board)
  (let ((*print-pretty* nil) (*print-length* 50) (*print-level* 4))
    (list :position (position-of board)
          :text (if (and board (proper-list-p board)) (format nil "(~{~S~^~% ~})" board) (format nil "~S" board)))))

(defun keep (board)
  (vector-push-extend board *states*))

(defun symbols-in (form)
  (cond ((consp form) (union (symbols-in (car form)) (symbols-in (cdr form))))
        ((and form (symbolp form) (assoc form *defined*)) (list form))))

(defun uses (name)
  (let ((found (list name)) (waiting (list name)))
    (loop while waiting
          do (dolist (used (symbols-in (cdddr (third (assoc (pop waiting) *defined*)))))
               (unless (member used found) (push used found) (push used waiting))))
    (remove name found)))

(defun look (name)
  (let* ((definition (assoc name *defined*))
         (body (remove-if #'stringp (cdddr (third definition)))))
    (list :found (and name t)
          :stub (if (and definition (every #'null body)) "empty" "")
          :uses (map 'vector #'string-downcase (uses name)))))

(defun call (name board reply)
  "REPLY makes the answer from the function's result."
  (let* ((untouched (copy-tree board))
         (result (handler-case (funcall name board)
                   (serious-condition (condition)
                     (return-from call (list :error (condition-line condition name untouched) :nature "raised"))))))
    (funcall reply result)))

(defun value-of (result)
  (list :text (words "~S" result) :number (and (realp result) (number-text result)) :truth (and result t)))

(defun successors (name board)
  (flet ((complaint (control value) (list :error (error-line 0 control value) :nature "complaint")))
    (call name board
          (lambda (result)
            (cond ((not (proper-list-p result)) (complaint "it returned ~S, which is not a list" result))
                  ((member nil result) (complaint "its list holds ~S, which is not a state" nil))
                  (t (list* :successors (map 'vector (lambda (child) (list* :state (keep child) (reading child))) result)
                            (reading board))))))))

(defun answer-check (request rest)
  (let* ((space (position #\Space rest))
         (name (user-function (subseq rest 0 space))))
    (flet ((state (start) (aref *states* (parse-integer rest :start start))))
      (cond ((string= request "look") (look name))
            ((string= request "read") (reading (state 0)))
            ((string= request "call") (call name (state space) #'value-of))
            ((string= request "successors") (successors name (state space)))
            ((string= request "state")
             (let ((board (make-board rest *scenery* (parse-integer (fact "width")))) (*print-pretty* nil))
               (list :state (keep board) :source (format nil "'~S" board))))))))

(defun answer-checks ()
  (when (load-file (fact "file"))
    (enter-folder (concatenate 'string (fact "folder") "/file"))
    (compile-all 'write-json 'proper-list-p 'position-of 'scenery 'read-facts 'answer-check 'call 'successors)
    (write-line "ready" *answers*)
    (loop for line = (next-request) while line
          do (let* ((space (or (position #\Space line) (length line)))
                    (request (subseq line 0 space))
                    (rest (string-left-trim " " (subseq line space))))
               (cond ((string= request "level")
                      (read-facts)
                      (setf *scenery* (scenery) (fill-pointer *states*) 0))
                     ((string= request "ask")
                      (answer-batch (parse-integer rest) (user-function (fact "function")) *scenery*))
                     (t (write-json (answer-check request rest))
                        (terpri *answers*)))))))
