<?xml version="1.0"?>
<!-- REJECTED (rulesRemain): termination is checked first
     a -> b; a -> c; b -> b -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <trsWithSignature>
      <signature><symbol><name>a</name><arity>0</arity></symbol><symbol><name>b</name><arity>0</arity></symbol><symbol><name>c</name><arity>0</arity></symbol></signature>
      <trs>
        <rules>
          <rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
          <rule><funapp><name>a</name></funapp><funapp><name>c</name></funapp></rule>
          <rule><funapp><name>b</name></funapp><funapp><name>b</name></funapp></rule>
        </rules>
      </trs>
    </trsWithSignature>
  </input>
  <property><confluence/></property>
  <answer><no/></answer>
  <proof>
    <crDisproof>
      <nonWcrAndSN>
        <wcrDisproof><nonJoinableCriticalPairsAuto/></wcrDisproof>
        <trsTerminationProof><rIsEmpty/></trsTerminationProof>
      </nonWcrAndSN>
    </crDisproof>
  </proof>
</certificationProblem>
