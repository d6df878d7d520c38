<?xml version="1.0"?>
<!-- CERTIFIED: equations apply in both directions
     equation  a == c  from  a == b; c == b -->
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
      <equation><funapp><name>a</name></funapp><funapp><name>c</name></funapp></equation>
    </equationalReasoningInput>
  </input>
  <property><entailment/></property>
  <answer><yes/></answer>
  <proof>
    <equationalProof>
      <conversion>
        <funapp><name>a</name></funapp>
        <funapp><name>b</name></funapp>
        <funapp><name>c</name></funapp>
      </conversion>
    </equationalProof>
  </proof>
</certificationProblem>
