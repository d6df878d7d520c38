<?xml version="1.0"?>
<!-- CERTIFIED: the proof goes on
     a -> b -->
<certificationProblem>
  <input>
    <trsInput>
      <trs>
        <rules>
          <rule><lhs><funapp><name>a</name></funapp></lhs><rhs><funapp><name>b</name></funapp></rhs></rule>
        </rules>
      </trs>
    </trsInput>
  </input>
  <cpfVersion>2.1</cpfVersion>
  <proof>
    <trsTerminationProof>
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
            <trs><rules/></trs>
            <trsTerminationProof><rIsEmpty/></trsTerminationProof>
          </ruleRemoval>
        </trsTerminationProof>
      </sIsEmpty>
    </trsTerminationProof>
  </proof>
  <origin>
    <proofOrigin><tool><name>ceta-ts tests</name><version>1</version></tool></proofOrigin>
  </origin>
</certificationProblem>
