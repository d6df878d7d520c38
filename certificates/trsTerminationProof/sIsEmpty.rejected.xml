<?xml version="1.0"?>
<!-- REJECTED (notWeaklyDecreasing): weak rules stay
     a -> b  relative to  b -> a -->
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
          <rule><lhs><funapp><name>b</name></funapp></lhs><rhs><funapp><name>a</name></funapp></rhs></rule>
        </rules>
      </relativeRules>
    </trsInput>
  </input>
  <cpfVersion>2.1</cpfVersion>
  <proof>
    <relativeTerminationProof>
      <sIsEmpty>
        <trsTerminationProof>
          <ruleRemoval>
            <orderingConstraintProof>
              <redPair>
                <interpretation>
                  <type><polynomial><domain><naturals/></domain><degree>1</degree></polynomial></type>
                  <interpret><name>a</name><arity>0</arity><polynomial><sum><polynomial><product><polynomial><coefficient><integer>1</integer></coefficient></polynomial></product></polynomial></sum></polynomial></interpret>
                  <interpret><name>b</name><arity>0</arity><polynomial><sum><polynomial><product><polynomial><coefficient><integer>0</integer></coefficient></polynomial></product></polynomial></sum></polynomial></interpret>
                </interpretation>
              </redPair>
            </orderingConstraintProof>
            <trs>
              <rules>
                <rule><lhs><funapp><name>b</name></funapp></lhs><rhs><funapp><name>a</name></funapp></rhs></rule>
              </rules>
            </trs>
            <trsTerminationProof><rIsEmpty/></trsTerminationProof>
          </ruleRemoval>
        </trsTerminationProof>
      </sIsEmpty>
    </relativeTerminationProof>
  </proof>
  <origin>
    <proofOrigin><tool><name>ceta-ts tests</name><version>1</version></tool></proofOrigin>
  </origin>
</certificationProblem>
