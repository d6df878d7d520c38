<?xml version="1.0"?>
<!-- REJECTED (missingDependencyPair): the pair of a call below the root is missing
     f(x) -> g(f(x)) -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <trsInput>
      <trs>
        <rules>
          <rule>
            <funapp><name>f</name><var>x</var></funapp>
            <funapp><name>g</name><funapp><name>f</name><var>x</var></funapp></funapp>
          </rule>
        </rules>
      </trs>
    </trsInput>
  </input>
  <property><termination/></property>
  <answer><yes/></answer>
  <proof>
    <trsTerminationProof>
      <dpTrans>
        <dps><rules/></dps>
        <dpProof><depGraphProc><component><dps><rules/></dps></component></depGraphProc></dpProof>
      </dpTrans>
    </trsTerminationProof>
  </proof>
</certificationProblem>
