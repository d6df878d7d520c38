<?xml version="1.0"?>
<!-- CERTIFIED: a rule overlaps itself
     f(f(x)) -> f(g(f(x),f(x))) -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <trsWithSignature>
      <signature><symbol><name>f</name><arity>1</arity></symbol><symbol><name>g</name><arity>2</arity></symbol></signature>
      <trs>
        <rules>
          <rule>
            <funapp><name>f</name><funapp><name>f</name><var>x</var></funapp></funapp>
            <funapp><name>f</name><funapp><name>g</name><funapp><name>f</name><var>x</var></funapp><funapp><name>f</name><var>x</var></funapp></funapp></funapp>
          </rule>
        </rules>
      </trs>
    </trsWithSignature>
  </input>
  <property><confluence/></property>
  <answer><yes/></answer>
  <proof>
    <crProof>
      <simultaneousCriticalPairsClosed><joinAutoBfs>4</joinAutoBfs></simultaneousCriticalPairsClosed>
    </crProof>
  </proof>
</certificationProblem>
