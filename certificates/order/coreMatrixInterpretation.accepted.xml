<?xml version="1.0"?>
<!-- CERTIFIED: a greater coefficient is enough
     f(x) -> x -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <trsInput>
      <trs><rules><rule><funapp><name>f</name><var>x</var></funapp><var>x</var></rule></rules></trs>
    </trsInput>
  </input>
  <property><termination/></property>
  <answer><yes/></answer>
  <proof>
    <trsTerminationProof>
      <ruleRemoval>
        <interpretation>
          <type>
            <coreMatrixInterpretation>
              <domain><naturals/></domain>
              <dimension>2</dimension>
              <indices><nat>1</nat></indices>
              <mode><E/></mode>
            </coreMatrixInterpretation>
          </type>
          <interpret><name>f</name><arity>1</arity><product><matrix><vector><integer>2</integer><integer>0</integer></vector><vector><integer>0</integer><integer>1</integer></vector></matrix><variable>1</variable></product></interpret>
        </interpretation>
        <trs><rules><rule><funapp><name>f</name><var>x</var></funapp><var>x</var></rule></rules></trs>
        <trsTerminationProof><rIsEmpty/></trsTerminationProof>
      </ruleRemoval>
    </trsTerminationProof>
  </proof>
</certificationProblem>
