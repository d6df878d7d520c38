<?xml version="1.0"?>
<!-- REJECTED (notAnEquationalStep): a lemma uses itself
     equation  a == d  from  a == b; c == b -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <equationalReasoningInput>
      <equations>
        <rules>
          <rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
          <rule><funapp><name>c</name></funapp><funapp><name>b</name></funapp></rule>
        </rules>
      </equations>
      <equation><funapp><name>a</name></funapp><funapp><name>d</name></funapp></equation>
    </equationalReasoningInput>
  </input>
  <property><entailment/></property>
  <answer><yes/></answer>
  <proof>
    <equationalProof>
      <subsumptionProof>
        <ruleSubsumptionProof>
          <rule><funapp><name>a</name></funapp><funapp><name>d</name></funapp></rule>
          <conversion><funapp><name>a</name></funapp><funapp><name>d</name></funapp></conversion>
        </ruleSubsumptionProof>
      </subsumptionProof>
    </equationalProof>
  </proof>
</certificationProblem>
