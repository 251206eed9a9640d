<Metadata>
  <ElementPatterns>
    <Source name='A[1,1]P'>
      <Filename>e_1.ffd  </Filename>
      <ReferenceLocation>0.25,0,0  </ReferenceLocation>
      <PowerInfo><Power Freq='0.3GHz'><IncidentPower>0.01</IncidentPower></Power></PowerInfo>
    </Source>
    <Source name='A[1,2]P'>
      <Filename>e_0.ffd  </Filename>
      <ReferenceLocation>0,0,0  </ReferenceLocation>
      <PowerInfo><Power Freq='0.3GHz'><IncidentPower>0.01</IncidentPower></Power></PowerInfo>
    </Source>
  </ElementPatterns>
</Metadata>
