* Ends with an operation exception.
FAIL     CSECT
         DC    H'0'
         END
