<?xml version="1.0"?>
<!-- CERTIFIED with assumptions allowed: assumptions are allowed
     a -> b  relative to  c -> c -->
<certificationProblem>
  <input>
    <trsInput>
      <trs>
        <rules>
          <rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule>
        </rules>
      </trs>
      <relativeRules>
        <rules>
          <rule><lhs><funapp><name>c</name></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs></rule>
        </rules>
      </relativeRules>
    </trsInput>
  </input>
  <cpfVersion>2.1</cpfVersion>
  <proof>
    <relativeTerminationProof>
      <relativeTerminationAssumption>
        <trsInput>
          <trs>
            <rules>
              <rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule>
            </rules>
          </trs>
          <relativeRules>
            <rules>
              <rule><lhs><funapp><name>c</name></funapp></lhs><rhs><funapp><name>c</name></funapp></rhs></rule>
            </rules>
          </relativeRules>
        </trsInput>
      </relativeTerminationAssumption>
    </relativeTerminationProof>
  </proof>
  <origin>
    <proofOrigin><tool><name>ceta-ts tests</name><version>1</version></tool></proofOrigin>
  </origin>
</certificationProblem>
