<?xml version="1.0"?>
<!-- REJECTED (wrongConditionalSequenceEnd): each has its own value
     x == a; x == b  in  the empty system -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <infeasibilityInput>
      <ctrs><conditionType><oriented/></conditionType><rules/></ctrs>
      <infeasibilityQuery>
        <rule><var>x</var><funapp><name>a</name></funapp></rule>
        <rule><var>x</var><funapp><name>b</name></funapp></rule>
      </infeasibilityQuery>
    </infeasibilityInput>
  </input>
  <property><infeasibility/></property>
  <answer><no/></answer>
  <proof>
    <feasibilityProof>
      <substitutionAndSteps>
        <substitution><substEntry><var>x</var><funapp><name>a</name></funapp></substEntry></substitution>
        <conditionalRewritingSequence/>
        <conditionalRewritingSequence/>
      </substitutionAndSteps>
    </feasibilityProof>
  </proof>
</certificationProblem>
