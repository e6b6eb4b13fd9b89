<server>
  <featureManager>
    <feature>pages-3.1</feature>
  </featureManager>
  <httpEndpoint id="defaultHttpEndpoint" host="127.0.0.1" httpPort="${port}" httpsPort="-1"/>
  <applicationManager startTimeout="10m"/>
</server>
