<?xml version="1.0"?>
<!-- CERTIFIED: an instance is convertible
     inequality  x == c  from  a == b; c == b -->
<certificationProblem>
  <input>
    <equationalReasoningInput>
      <equations>
        <rules>
          <rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule>
          <rule><lhs><funapp><name>c</name></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule>
        </rules>
      </equations>
      <inequality><var>x</var><funapp><name>c</name></funapp></inequality>
    </equationalReasoningInput>
  </input>
  <cpfVersion>2.1</cpfVersion>
  <proof>
    <equationalDisproof>
      <convertibleInstance>
        <subsumptionProof>
          <ruleSubsumptionProof>
            <rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs></rule>
            <conversion>
              <startTerm><funapp><name>a</name></funapp></startTerm>
              <equationStep>
                <positionInTerm/>
                <rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule>
                <leftRight/>
                <funapp><name>b</name></funapp>
              </equationStep>
              <equationStep>
                <positionInTerm/>
                <rule><lhs><funapp><name>c</name></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule>
                <rightLeft/>
                <funapp><name>c</name></funapp>
              </equationStep>
            </conversion>
          </ruleSubsumptionProof>
        </subsumptionProof>
      </convertibleInstance>
    </equationalDisproof>
  </proof>
  <origin>
    <proofOrigin><tool><name>ceta-ts tests</name><version>1</version></tool></proofOrigin>
  </origin>
</certificationProblem>
