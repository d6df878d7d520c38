<?xml version="1.0"?>
<!-- CERTIFIED: the pair closes both ways
     a -> b; a -> c; b -> c -->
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
          <rule><funapp><name>b</name></funapp><funapp><name>c</name></funapp></rule>
        </rules>
      </trs>
    </trsWithSignature>
  </input>
  <property><confluence/></property>
  <answer><yes/></answer>
  <proof><crProof><stronglyClosed><joinAutoBfs>1</joinAutoBfs></stronglyClosed></crProof></proof>
</certificationProblem>
