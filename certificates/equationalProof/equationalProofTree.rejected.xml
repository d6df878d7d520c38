<?xml version="1.0"?>
<!-- REJECTED (middleTermsDiffer): the middle terms differ
     equation  f(a) == c  from  f(x) == x; a == b -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <equationalReasoningInput>
      <equations>
        <rules>
          <rule><funapp><name>f</name><var>x</var></funapp><var>x</var></rule>
          <rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
        </rules>
      </equations>
      <equation>
        <funapp><name>f</name><funapp><name>a</name></funapp></funapp>
        <funapp><name>c</name></funapp>
      </equation>
    </equationalReasoningInput>
  </input>
  <property><entailment/></property>
  <answer><yes/></answer>
  <proof>
    <equationalProof>
      <equationalProofTree>
        <trans>
          <assm>
            <rule><funapp><name>f</name><var>x</var></funapp><var>x</var></rule>
            <substitution><substEntry><var>x</var><funapp><name>a</name></funapp></substEntry></substitution>
          </assm>
          <refl><funapp><name>c</name></funapp></refl>
        </trans>
      </equationalProofTree>
    </equationalProof>
  </proof>
</certificationProblem>
